import { OutboundError } from '../outbound-error';

export const FAILURES_TO_OPEN = 5;
export const OPEN_MS = 30_000;

type State = { is: 'closed'; failures: number } | { is: 'open'; until: number } | { is: 'half-open' };

/** Stops calling what keeps failing, so that comments do not each wait for a timeout. */
export class CircuitBreaker {
  private state: State = { is: 'closed', failures: 0 };

  constructor(private readonly now: () => number = () => performance.now()) {}

  /** Whatever `call` throws counts as a failure. While the circuit is open, it is not called. */
  async run<Result>(call: () => Promise<Result>): Promise<Result> {
    const admitted = this.admit();
    try {
      const result = await call();
      this.record(admitted, true);
      return result;
    } catch (error) {
      this.record(admitted, false);
      throw error;
    }
  }

  private admit(): State {
    if (this.state.is === 'closed') return this.state;
    if (this.state.is === 'open' && this.now() >= this.state.until) {
      this.state = { is: 'half-open' };
      return this.state;
    }
    throw new OutboundError(
      `Not asked: after ${FAILURES_TO_OPEN} failures in a row, it is tried once every ${OPEN_MS / 1000} s.`,
      { mayHaveArrived: false },
    );
  }

  private record(admitted: State, succeeded: boolean): void {
    // A call from before the last change of state says nothing about the present one.
    if (admitted !== this.state) return;
    if (admitted.is === 'closed') {
      admitted.failures = succeeded ? 0 : admitted.failures + 1;
      if (admitted.failures < FAILURES_TO_OPEN) return;
    }
    this.state = succeeded ? { is: 'closed', failures: 0 } : { is: 'open', until: this.now() + OPEN_MS };
  }
}
