import type { Database } from '@moderato/database';
import type { Logger } from '@moderato/observability';
import type { Background, BackgroundJob } from '@moderato/service';
import type { BeforeApplicationShutdown } from '@nestjs/common';
import { CLAIM_SECONDS, JobTable, type Job, type TableOptions } from './job-table';

const CHECK_INTERVAL_MS = 1000;
const RENEW_AFTER_MS = (CLAIM_SECONDS * 1000) / 3;

/** Works off a table of jobs. Each lane has its own places, so a slow or flooded one delays only itself. */
export abstract class Lanes<
  Row extends Job & Record<Lane, string>,
  Lane extends string,
> implements BeforeApplicationShutdown {
  private readonly jobs: JobTable<Row>;
  private readonly running = new Map<Row, Promise<void>>();
  private renewedAt = 0;
  private readonly claiming: BackgroundJob;

  constructor(
    protected readonly database: Database,
    protected readonly logger: Logger,
    background: Background,
    private readonly options: TableOptions<Lane>,
  ) {
    this.jobs = new JobTable(database, options);
    this.claiming = background.add({
      step: () => this.claim(),
      restMs: CHECK_INTERVAL_MS,
      warning: `Cannot read the queue ${options.table}; trying again`,
    });
  }

  async beforeApplicationShutdown(): Promise<void> {
    await Promise.all(this.running.values());
  }

  wake(): void {
    this.claiming.wake();
  }

  /** Ends the job's claim, by finishing or postponing it. */
  protected abstract run(job: Row): Promise<void>;

  private async claim(): Promise<boolean> {
    const running = [...this.running.keys()];
    if (running.length > 0 && Date.now() - this.renewedAt > RENEW_AFTER_MS) {
      await this.jobs.renew(running.map(({ id }) => id));
      this.renewedAt = Date.now();
    }
    for (const job of await this.jobs.claim(running.map((busy) => busy[this.options.lane]))) {
      const finishing = this.run(job)
        .catch((error: unknown) =>
          this.logger.warn({ error, queue: this.options.table }, 'A job waits until its claim runs out'),
        )
        .finally(() => {
          this.running.delete(job);
          this.wake();
        });
      this.running.set(job, finishing);
    }
    return false;
  }
}
