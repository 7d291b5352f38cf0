import { Coordination } from './coordination';
import { WindowCounts } from './window-counts';

/** For a single process, which has no other instance to tell or to hear from. */
export class MemoryCoordination extends Coordination {
  broadcast(): void {}

  listen(): void {}

  isUp(): Promise<boolean> {
    return Promise.resolve(true);
  }

  close(): void {}

  protected createLimiter(windowSeconds: number): WindowCounts {
    return new WindowCounts(windowSeconds * 1000);
  }
}
