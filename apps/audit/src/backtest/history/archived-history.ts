import { Database } from '@moderato/database';
import { EventServer } from '@moderato/messaging';
import { SiteDirectory, type Site } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { boundsOf } from '../../activity/period';
import { catchUp } from '../../archive/catch-up';
import { STEP_TYPES, stepOf, type ArchivedStep, type History, type Step } from './history';
import { MAX_LEAD_IN, type Scope } from './scope';

const PAGE_SIZE = 200;
const DECISIONS = `activity WHERE site = $1 AND kind = 'automatic'`;
/** A deletion has no sequence, and comes after whatever else happened in its moment. */
const ORDER = `at, about, type <> 'comment.decided', revision, sequence, event_id`;

@Injectable()
export class ArchivedHistory {
  constructor(
    private readonly database: Database,
    private readonly directory: SiteDirectory,
    private readonly events: EventServer,
  ) {}

  async of({ slug, url }: Site, scope: Scope): Promise<History> {
    await catchUp(this.events);
    const [from, to] = boundsOf(scope);
    const period = await this.latest(slug, [from, to], null);
    const chosen = await this.latest(slug, [from, to], scope.limit);
    const [start, end] = [chosen.first ?? new Date(0), new Date((chosen.last?.getTime() ?? -1) + 1)];
    const leadInFrom = new Date(Math.max(0, start.getTime() - scope.leadInMs));
    const since = (await this.latest(slug, [leadInFrom, start], MAX_LEAD_IN)).first ?? start;
    const read = await this.latest(slug, [since, end], null);
    const earlierRulings = await this.database.query(
      `SELECT FROM activity WHERE site = $1 AND actor IS NOT NULL AND at < $2 AND kind = 'ruling' LIMIT 1`,
      [slug, since],
    );
    return {
      site: { slug, url },
      steps: this.steps(slug, since, end),
      leadIn: read.count - chosen.count,
      total: chosen.count,
      overLimit: Math.max(0, period.count - scope.limit),
      hasEarlierRulings: earlierRulings.length > 0,
      policyAt: (version) => this.directory.policyAt(slug, version),
    };
  }

  private async latest(
    site: string,
    [from, to]: (Date | string)[],
    limit: number | null,
  ): Promise<{ count: number; first?: Date | null; last?: Date | null }> {
    const [found = { count: 0 }] = await this.database.query<{ count: number }>(
      `SELECT count(*)::integer, min(at) AS first, max(at) AS last
       FROM (SELECT at FROM ${DECISIONS} AND at >= $2 AND at < $3 ORDER BY at DESC LIMIT $4) AS latest`,
      [site, from, to, limit],
    );
    return found;
  }

  /** Rulings count whenever they were made. Each row is parsed in its turn, so that no page holds up the thread. */
  private async *steps(site: string, since: Date, end: Date): AsyncGenerator<Step> {
    let after: unknown[] = [since, '', false, 0, 0, '00000000-0000-0000-0000-000000000000'];
    for (;;) {
      const rows = await this.database.query<{ place: unknown[]; step: string }>(
        `SELECT json_build_array(${ORDER}) AS place, row_to_json(archived)::text AS step
         FROM (
           SELECT * FROM activity
           WHERE site = $1 AND type = ANY ($2) AND (at < $3 OR kind IN ('ruling', 'undo'))
             AND at >= $4 AND (${ORDER}) > ($4, $5, $6, $7, $8, $9)
           ORDER BY ${ORDER} LIMIT ${PAGE_SIZE}
         ) AS page, LATERAL (
           SELECT event, personal, address_hash IS NOT NULL AND address_salt IS NULL AS "lacksAddress"
           FROM events WHERE id = event_id
         ) AS archived
         ORDER BY ${ORDER}`,
        [site, STEP_TYPES, end, ...after],
      );
      if (rows.length === 0) return;
      for (const { place, step } of rows) {
        after = place;
        yield stepOf(JSON.parse(step) as ArchivedStep);
      }
    }
  }
}
