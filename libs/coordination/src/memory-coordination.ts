import { RateLimiterMemory } from 'rate-limiter-flexible';
import { Coordination } from './coordination';

/** For a single process, which has no other instance to tell or to hear from. */
export class MemoryCoordination extends Coordination {
  broadcast(): void {}

  listen(): void {}

  isUp(): Promise<boolean> {
    return Promise.resolve(true);
  }

  close(): void {}

  protected createLimiter(options: { points: number; duration: number }): RateLimiterMemory {
    return new RateLimiterMemory(options);
  }
}
