const FREE_BATCHES = 20;

/**
 * Has busy work that no verdict waits for take fewer and larger batches, which leaves the processor to the
 * verdicts. After a quiet spell it takes each at once.
 */
export class Pace {
  private dueAt = -Infinity;

  constructor(private readonly intervalMs = 150) {}

  /** How long to rest after a batch that left nothing waiting. */
  restMs(now = performance.now()): number {
    this.dueAt = Math.min(now, Math.max(this.dueAt, now - FREE_BATCHES * this.intervalMs)) + this.intervalMs;
    // Until the next tick of the clock, so that paced work runs together, and can share a commit.
    return this.dueAt > now ? this.intervalMs - (now % this.intervalMs) : 0;
  }
}
