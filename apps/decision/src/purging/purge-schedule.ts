import { Logger } from '@moderato/observability';
import { Background } from '@moderato/service';
import { SiteDirectory, type Site } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { Purger } from './purger';

const INTERVAL_MS = 10 * 60_000;

/** Purges for the sites whose policy asks for it. Instances that do so at once skip each other's rows. */
@Injectable()
export class PurgeSchedule {
  constructor(
    private readonly directory: SiteDirectory,
    private readonly purger: Purger,
    private readonly logger: Logger,
    background: Background,
  ) {
    background.add({
      step: async (stopping) => {
        for (const site of await this.directory.all()) await this.purgeSite(site, stopping);
        return false;
      },
      restMs: INTERVAL_MS,
      warning: 'A scheduled purge failed; trying again',
    });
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
