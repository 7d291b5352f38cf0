import { latestBy } from '@moderato/concurrency';
import { Database, type Statements } from '@moderato/database';
import { isLaterStep } from '@moderato/events';
import { isPurged } from '@moderato/tombstones';
import { Injectable } from '@nestjs/common';
import type { Standing } from './standing';

const IS_LATER = '(excluded.revision, excluded.sequence) > (standings.revision, standings.sequence)';

@Injectable()
export class Standings {
  constructor(private readonly database: Database) {}

  of(ids: string[]): Promise<Standing[]> {
    return this.database.query('SELECT * FROM standings WHERE id = ANY ($1)', [ids]);
  }

  /** Merges, so that decisions, reports and deletions may come in any order, and on any instance. */
  async save(standings: Standing[], sql: Statements = this.database.prepared): Promise<void> {
    if (standings.length === 0) return;
    await sql.query(
      `INSERT INTO standings SELECT * FROM json_populate_recordset(NULL::standings, $1) AS given
       WHERE NOT ${isPurged('given.id')} ORDER BY id
       ON CONFLICT (id) DO UPDATE
       SET revision = CASE WHEN ${IS_LATER} THEN excluded.revision ELSE standings.revision END,
           sequence = CASE WHEN ${IS_LATER} THEN excluded.sequence ELSE standings.sequence END,
           status = CASE WHEN 'deleted' IN (standings.status, excluded.status) THEN 'deleted'
                         WHEN ${IS_LATER} THEN excluded.status ELSE standings.status END,
           was_published = standings.was_published OR excluded.was_published,
           was_flagged = standings.was_flagged OR excluded.was_flagged,
           was_reported = standings.was_reported OR excluded.was_reported,
           is_shadowed = standings.is_shadowed OR excluded.is_shadowed`,
      [JSON.stringify(latestBy(standings, ({ id }) => id, isLaterStep))],
    );
  }
}
