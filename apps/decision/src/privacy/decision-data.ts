import { Database } from '@moderato/database';
import type { ErasureWork } from '@moderato/events';
import {
  BATCH_SIZE,
  IDS,
  PERIOD,
  PersonalData,
  SITE,
  USER,
  type Erasure,
  type Expiry,
} from '@moderato/privacy';
import { Injectable } from '@nestjs/common';
import { Cases } from '../cases/cases';
import { dropCases } from '../purging/drop-cases';
import { caseAddressExpiry } from './address-expiry';
import { HOLDINGS, SEARCHES } from './holdings';

// These raise the version of each case that they touch, so that nobody writes back what they read before.

/** A report stays in its comment's counts, as nobody's. It no longer counts towards a hold: they can report again. */
const DISOWN_REPORTS = `
  WITH theirs AS (SELECT comment_id, report_id FROM reports WHERE report_id = ANY (${IDS}) AND reporter_id <> 'erased:' || report_id),
       touched AS (UPDATE cases SET version = version + 1 WHERE id IN (SELECT comment_id FROM theirs) RETURNING id)
  UPDATE reports SET reporter_id = 'erased:' || report_id, reason = NULL, is_trusted = false
  WHERE report_id IN (SELECT report_id FROM theirs) AND comment_id IN (TABLE touched) RETURNING 1`;

/** Other people's replies that went with a comment which they deleted. */
const DISOWN_DELETIONS = `
  WITH touched AS (
    UPDATE cases SET version = version + 1, state = state #- '{deleted_by,id}', latest = latest::jsonb #- '{by,id}'
    WHERE id = ANY (ARRAY(
      SELECT id FROM cases WHERE site = ${SITE} AND status = 'deleted' AND decided_at <@ ${PERIOD}
        AND state -> 'deleted_by' @> jsonb_build_object('kind', 'commenter', 'id', ${USER}) LIMIT ${BATCH_SIZE}
    )) RETURNING id
  ),
  history AS (UPDATE decisions SET decided_by = decided_by - 'id' WHERE comment_id IN (TABLE touched) AND status = 'deleted')
  TABLE touched`;

/** What is left of their record is what the rulings on their later comments make. */
const RECOUNT_RECORD = `
  INSERT INTO author_rulings
  SELECT site, author_id, count(*) FILTER (WHERE state #>> '{standing,ruled_status}' = 'spam'),
         count(*) FILTER (WHERE state #>> '{standing,ruled_status}' = 'hidden'),
         sum((state #> '{standing,upheld_reports}')::integer)
  FROM cases WHERE site = ${SITE} AND author_id = ${USER} AND state ? 'standing' GROUP BY site, author_id
  ON CONFLICT (site, author_id) DO UPDATE
  SET (spam, taken_down, upheld_reports) = (excluded.spam, excluded.taken_down, excluded.upheld_reports)`;

@Injectable()
export class DecisionData extends PersonalData {
  readonly service = 'decision';
  readonly holdings = HOLDINGS;
  override readonly searches = SEARCHES;
  override readonly expiries: Expiry[];

  constructor(
    private readonly database: Database,
    cases: Cases,
  ) {
    super();
    this.expiries = [caseAddressExpiry(database, cases)];
  }

  async erase(erasure: Erasure): Promise<ErasureWork['kept']> {
    await erasure.inBatches('cases', 'comments', (ids) =>
      this.database.transaction((transaction) => dropCases(transaction, ids)),
    );
    await erasure.change('reports', 'reports', DISOWN_REPORTS);
    if (erasure.person.user_id === null) return {};
    await erasure.change('deletions', 'person', DISOWN_DELETIONS);
    await this.database.transaction(async (transaction) => {
      await erasure.query(
        `DELETE FROM author_rulings WHERE site = ${SITE} AND author_id = ${USER}`,
        [],
        transaction,
      );
      await erasure.query(RECOUNT_RECORD, [], transaction);
    });
    return {};
  }
}
