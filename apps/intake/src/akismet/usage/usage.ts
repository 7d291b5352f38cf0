import { Batcher } from '@moderato/concurrency';
import { Database, sqlMigration } from '@moderato/database';
import { Logger } from '@moderato/observability';
import { Injectable } from '@nestjs/common';
import { blogOf, isOn, type Call } from '../protocol/call';

export const OUTCOMES = ['spam', 'ham', 'missed_spam', 'false_positives'] as const;
type Outcome = (typeof OUTCOMES)[number];
export type Counts = Record<Outcome, number>;

interface Use {
  site: string;
  blog: string;
  outcome: Outcome;
}

export const akismetUsageMigration = sqlMigration(
  'AkismetUsage',
  '2026-12-20T01:00Z',
  `CREATE TABLE akismet_usage (
     site text,
     day date,
     blog text,
     outcome text,
     calls integer NOT NULL,
     PRIMARY KEY (site, day, blog, outcome)
   )`,
);

const SUMS = OUTCOMES.map(
  (name) => `coalesce(sum(calls) FILTER (WHERE outcome = '${name}'), 0)::float8 AS ${name}`,
);

/** Counts the answers that each blog got, by the day in UTC. */
@Injectable()
export class Usage {
  private readonly uses = new Batcher((uses: Use[]) => this.addAll(uses));

  constructor(
    private readonly database: Database,
    private readonly logger: Logger,
  ) {}

  /** No answer waits for it, or fails with it. */
  count({ site, field }: Call, outcome: Outcome): void {
    if (isOn(field, 'is_test')) return;
    this.uses
      .add({ site: site.slug, blog: blogOf(field), outcome })
      .catch((error: unknown) => this.logger.warn({ error }, 'A call to the Akismet API was not counted'));
  }

  /** @param span An interval as Postgres reads it, such as `1 month`. */
  byBlog(site: string, firstDay: string, span: string): Promise<(Counts & { blog: string })[]> {
    return this.database.query(
      `SELECT blog, ${SUMS.join(', ')} FROM akismet_usage
       WHERE site = $1 AND day >= $2::date AND day < $2::date + $3::interval GROUP BY blog ORDER BY blog`,
      [site, firstDay, span],
    );
  }

  private async addAll(uses: Use[]): Promise<() => undefined> {
    await this.database.query(
      `INSERT INTO akismet_usage AS known
       SELECT site, (now() AT TIME ZONE 'UTC')::date, blog, outcome, count(*)
       FROM json_populate_recordset(NULL::akismet_usage, $1) GROUP BY site, blog, outcome ORDER BY site, blog, outcome
       ON CONFLICT (site, day, blog, outcome) DO UPDATE SET calls = known.calls + excluded.calls`,
      [JSON.stringify(uses)],
    );
    return () => undefined;
  }
}
