import type { Counts } from './window-counts';

export interface Allowance {
  /** Names what is counted, such as one author's comments on one site. */
  key: string;
  limit: number;
  windowSeconds: number;
}

/** The short-lived state that the instances of a service share. Losing it costs speed, never data. */
export abstract class Coordination {
  private readonly limiters = new Map<number, Counts>();

  /**
   * Uses one of every allowance, or of none. Returns 0 when that was allowed, or else the seconds until
   * it will be.
   */
  async take(allowances: Allowance[]): Promise<number> {
    const waits = await Promise.all(allowances.map((allowance) => this.takeOne(allowance)));
    const wait = Math.max(0, ...waits);
    if (wait > 0) await this.giveBack(allowances);
    return wait;
  }

  async giveBack(allowances: Allowance[]): Promise<void> {
    await Promise.all(allowances.map(({ key, windowSeconds }) => this.limiterFor(windowSeconds).reward(key)));
  }

  /** Tells the other instances. A message may be lost. */
  abstract broadcast(channel: string, message: string): void;
  abstract listen(channel: string, listener: (message: string) => void): void;
  abstract isUp(): Promise<boolean>;
  abstract close(): void;
  protected abstract createLimiter(windowSeconds: number): Counts;

  private async takeOne({ key, limit, windowSeconds }: Allowance): Promise<number> {
    const used = await this.limiterFor(windowSeconds).penalty(key);
    return used.consumedPoints > limit ? Math.max(1, Math.ceil(used.msBeforeNext / 1000)) : 0;
  }

  /** Limiters only count. Limits differ by site and change with its policy, so they are compared here. */
  private limiterFor(windowSeconds: number): Counts {
    const limiter = this.limiters.get(windowSeconds) ?? this.createLimiter(windowSeconds);
    this.limiters.set(windowSeconds, limiter);
    return limiter;
  }
}
