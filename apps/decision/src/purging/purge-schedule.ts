import { Loop } from '@moderato/concurrency';
import { Logger } from '@moderato/observability';
import { SiteDirectory, type Site } from '@moderato/tenancy';
import { Injectable, type BeforeApplicationShutdown, type OnApplicationBootstrap } from '@nestjs/common';
import { Purger } from './purger';

const INTERVAL_MS = 10 * 60_000;

/** Purges for the sites whose policy asks for it. Instances that do so at once skip each other's rows. */
@Injectable()
export class PurgeSchedule implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private readonly rounds = new Loop({
    step: async (stopping) => {
      for (const site of await this.directory.all()) await this.purgeSite(site, stopping);
      return false;
    },
    restMs: INTERVAL_MS,
    onError: (error) => this.logger.warn({ error }, 'A scheduled purge failed; trying again'),
  });

  constructor(
    private readonly directory: SiteDirectory,
    private readonly purger: Purger,
    private readonly logger: Logger,
  ) {}

  onApplicationBootstrap(): void {
    this.rounds.start();
  }

  beforeApplicationShutdown(): Promise<void> {
    return this.rounds.stop();
  }

  private async purgeSite({ slug, policy }: Site, stopping: AbortSignal): Promise<void> {
    const { after_days: age_days, statuses, type } = policy.purge;
    if (age_days === null) return;
    let after: string | null = null;
    let count = 0;
    do {
      stopping.throwIfAborted();
      const { items, next } = await this.purger.purge(
        slug,
        { age_days, statuses, type, after },
        { kind: 'policy', name: 'policy' },
      );
      count += items.length;
      after = next;
    } while (after !== null);
    if (count > 0) this.logger.info({ site: slug, count }, 'Purged old comments');
  }
}
