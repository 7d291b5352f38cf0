import type { Filter, Finding, RecentSightings } from '@moderato/filters';
import { writtenAt, type CampaignsConfig } from '@moderato/policy';
import { isErased, type Decision } from '../history/history';
import type { Plan } from './plan';

export const HOUR_MS = 3_600_000;

/**
 * A campaign's report depends on the comments before it. The recorded one is best, since it saw erased comments and
 * other sites, but holds only while the draft's filter would have seen the very same.
 */
export class CampaignWatch {
  private divergedAtMs = -Infinity;
  private missedAtMs = -Infinity;
  private lastSighted: Decision | undefined;

  constructor(private readonly sightings: RecentSightings) {}

  /** Runs the filter, which also files the comment. One with no text has no finding. */
  async sight(decision: Decision, filter: Filter | undefined): Promise<Finding | undefined> {
    this.lastSighted = decision;
    if (!isErased(decision)) return filter?.check(decision);
    this.missedAtMs = timeOf(decision);
    return undefined;
  }

  /** For each comment once, after the draft has had its turn. */
  settle(decision: Decision, plan: Plan): void {
    if ((this.lastSighted === decision) !== this.wasSighted(decision, plan))
      this.divergedAtMs = timeOf(decision);
  }

  wasSighted({ automatic }: Decision, { then, now }: Plan): boolean {
    const { filters } = then ?? now;
    return automatic.facts.reports.some(
      ({ filter, status }) => filters[filter]?.use === 'campaigns' && status !== 'disabled',
    );
  }

  isAsItWas(decision: Decision, config: CampaignsConfig): boolean {
    return this.divergedAtMs <= windowStart(decision, config);
  }

  isPartial(decision: Decision, config: CampaignsConfig): boolean {
    return (
      config.share ||
      this.missedAtMs > windowStart(decision, config) ||
      this.sightings.incompleteUntilMs > timeOf(decision)
    );
  }
}

function timeOf(decision: Decision): number {
  return Date.parse(writtenAt(decision));
}

function windowStart({ submitted_at }: Decision, { window_hours }: CampaignsConfig): number {
  return Date.parse(submitted_at) - window_hours * HOUR_MS;
}
