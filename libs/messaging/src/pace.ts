const INTERVAL_MS = 150;
const FREE_BATCHES = 20;

/**
 * Has a busy consumer that nobody waits for take fewer and larger batches, which leaves the processor to the
 * verdicts. After a quiet spell it takes each at once.
 */
export class Pace {
  private dueAt = -Infinity;

  /** How long to rest after a batch that left nothing waiting. */
  restMs(now = performance.now()): number {
    this.dueAt = Math.min(now, Math.max(this.dueAt, now - FREE_BATCHES * INTERVAL_MS)) + INTERVAL_MS;
    return Math.max(0, this.dueAt - now);
  }
}
