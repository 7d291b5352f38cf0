import { pause } from '@moderato/concurrency';
import { ALL_SITES } from '@moderato/events';
import { DEFAULT_RETENTION } from '@moderato/policy';
import { Background } from '@moderato/service';
import { SiteDirectory } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { PersonalData } from '../personal-data';
import type { Expiry } from './expiry';

const INTERVAL_MS = 3_600_000;
const DAY_MS = 86_400_000;

/** Applies each site's `retention`, at the start and then hourly. What belongs to no site has the defaults. */
@Injectable()
export class RetentionSchedule {
  constructor(
    private readonly data: PersonalData,
    private readonly directory: SiteDirectory,
    background: Background,
  ) {
    if (data.expiries.length === 0) return;
    background.add({
      step: (stopping) => this.applyAll(stopping),
      restMs: INTERVAL_MS,
      warning: 'Cannot remove what is past its retention; trying again',
    });
  }

  private async applyAll(stopping: AbortSignal): Promise<boolean> {
    const sites = (await this.directory.all()).map(({ slug, policy }) => [slug, policy.retention] as const);
    for (const [site, retention] of [...sites, [ALL_SITES, DEFAULT_RETENTION] as const])
      for (const expiry of this.data.expiries)
        await apply(expiry, site, { ...retention, nothing: 0 }[expiry.after], stopping);
    return false;
  }
}

/** It rests as long as it has worked, so that a large backlog leaves room for verdicts. */
async function apply(
  { expire }: Expiry,
  site: string,
  days: number | null,
  stopping: AbortSignal,
): Promise<void> {
  if (days === null) return;
  const before = new Date(Date.now() - days * DAY_MS);
  for (;;) {
    stopping.throwIfAborted();
    const started = performance.now();
    if (!(await expire(site, before))) return;
    await pause(performance.now() - started, stopping);
  }
}
