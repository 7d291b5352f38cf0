import { pause } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import { Background, type BackgroundJob } from '@moderato/service';
import { Environment } from '@moderato/settings';
import { Injectable } from '@nestjs/common';
import { overloaded } from './overloaded';

const COUNT_EVERY_MS = 1000;
const RETRY_AFTER_SECONDS = 10;

/** Bounds what piles up while a service is down. It counts behind the requests, and only while there are any. */
@Injectable()
export class Backlog {
  private readonly limit: number;
  private readonly counting: BackgroundJob;
  private fullSites = new Set<string>();
  private countedAt = -Infinity;

  constructor(
    private readonly database: Database,
    environment: Environment,
    background: Background,
  ) {
    this.limit = environment.integer('MODERATO_MAX_BACKLOG', { min: 1, max: 10_000_000 }) ?? 50_000;
    this.counting = background.add({
      step: (stopping) => this.count(stopping),
      warning: 'Cannot count the pending comments',
    });
  }

  refuseIfFull(site: string): void {
    if (performance.now() - this.countedAt > COUNT_EVERY_MS) {
      this.countedAt = performance.now();
      this.counting.wake();
    }
    if (this.fullSites.has(site)) {
      throw overloaded(`${this.limit} comments of this site are waiting for a verdict.`, RETRY_AFTER_SECONDS);
    }
  }

  private async count(stopping: AbortSignal): Promise<boolean> {
    const full = await this.database.prepared.query<{ site: string }>(
      "SELECT site FROM comments WHERE status = 'pending' GROUP BY site HAVING count(*) >= $1",
      [this.limit],
    );
    this.fullSites = new Set(full.map(({ site }) => site));
    // A full site is watched, so that its first comment after a long quiet is not refused on an old count.
    if (full.length > 0) await pause(COUNT_EVERY_MS, stopping);
    return full.length > 0;
  }
}
