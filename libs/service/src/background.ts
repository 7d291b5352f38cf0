import { Loop, type LoopOptions } from '@moderato/concurrency';
import type { Logger } from '@moderato/observability';

export type BackgroundJob = Pick<Loop, 'wake'>;

interface JobOptions extends Omit<LoopOptions, 'onError'> {
  /** What the log says when a step fails. */
  warning: string;
}

/** A service's background work. It starts once the service is up, and stops before anything that it uses. */
export class Background {
  private readonly loops: Loop[] = [];

  constructor(private readonly logger: Logger) {}

  /** For a provider's constructor. */
  add({ warning, ...job }: JobOptions): BackgroundJob {
    const loop = new Loop({ ...job, onError: (error) => this.logger.warn({ error }, warning) });
    this.loops.push(loop);
    return loop;
  }

  start(): void {
    for (const loop of this.loops) loop.start();
  }

  async stop(): Promise<void> {
    await Promise.all(this.loops.map((loop) => loop.stop()));
  }
}
