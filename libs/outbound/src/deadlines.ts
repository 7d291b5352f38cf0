import { OutboundError } from './outbound-error';

const STOPPING = 'Moderato is stopping.';

/** Ends each call when its time is up, and all of them on `close`. */
export class Deadlines {
  private readonly running = new Set<AbortController>();
  private isClosed = false;

  /** `call` must end as soon as the signal aborts. The signal's reason says why, in words. */
  async run<Result>(timeoutMs: number, call: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
    if (this.isClosed) throw new OutboundError(STOPPING, { mayHaveArrived: false });
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(`No answer within ${timeoutMs} ms.`), timeoutMs);
    this.running.add(controller);
    try {
      return await call(controller.signal);
    } finally {
      clearTimeout(timer);
      this.running.delete(controller);
    }
  }

  close(): void {
    this.isClosed = true;
    for (const controller of this.running) controller.abort(STOPPING);
  }
}
