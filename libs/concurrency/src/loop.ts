import { backoffMs } from './waiting';

export interface LoopOptions {
  /** Does one round of work, and says whether more is waiting. */
  step: (stopping: AbortSignal) => Promise<boolean>;
  /** How long to rest when nothing is waiting and nobody calls `wake`. Without it, the rest has no end. */
  restMs?: number;
  onError: (error: unknown) => void;
}

/** Background work that runs when woken, backs off when it fails and stops between two steps. */
export class Loop {
  private readonly stopping = new AbortController();
  private running: Promise<void> | undefined;
  private woken = false;
  private endRest: (() => void) | undefined;

  constructor(private readonly options: LoopOptions) {}

  start(): void {
    this.running ??= this.run();
  }

  wake(): void {
    this.woken = true;
    this.endRest?.();
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    this.endRest?.();
    await this.running;
  }

  private async run(): Promise<void> {
    let failures = 0;
    while (!this.stopping.signal.aborted) {
      this.woken = false;
      try {
        const more = await this.options.step(this.stopping.signal);
        failures = 0;
        if (!more) await this.rest(this.options.restMs, () => this.woken);
      } catch (error) {
        if (error !== this.stopping.signal.reason) this.options.onError(error);
        await this.rest(backoffMs(failures++), () => false);
      }
    }
  }

  private rest(ms: number | undefined, isOver: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      const timer = ms === undefined ? undefined : setTimeout(resolve, ms);
      this.endRest = () => {
        if (!isOver() && !this.stopping.signal.aborted) return;
        clearTimeout(timer);
        resolve();
      };
      this.endRest();
    });
  }
}
