import type { DomainEvent } from '@moderato/events';
import { isPurged } from '@moderato/tombstones';

/**
 * The `WITH` list that moves each case to its decision, and adds that to its history. A decision that is no
 * later than the case's own changes nothing. `$1` is `caseRows`.
 */
export const RECORD_DECISIONS = `
  applied AS (
    INSERT INTO cases SELECT * FROM json_populate_recordset(NULL::cases, $1) AS given
    WHERE NOT ${isPurged('given.id')}
    ON CONFLICT (id) DO UPDATE
    SET revision = excluded.revision, sequence = excluded.sequence, status = excluded.status,
        decided_at = excluded.decided_at, latest = excluded.latest
    WHERE cases.site = excluded.site AND (cases.revision, cases.sequence) < (excluded.revision, excluded.sequence)
    RETURNING *
  ),
  history AS (
    INSERT INTO decisions (comment_id, revision, sequence, status, decided_by, reasons, decided_at)
    SELECT id, revision, sequence, status, latest -> 'by', latest -> 'reasons', decided_at FROM applied
  )`;

/** A case is its latest decision, beside the columns that the queue filters by. */
export function caseRows(events: DomainEvent<'comment.decided'>[]): string {
  return JSON.stringify(
    events.map(({ site, time, data }) => {
      const {
        comment_id: id,
        revision,
        sequence,
        status,
        target_type,
        target_id,
        author_id,
        submitted_at,
      } = data;
      const searchable = { status, target_type, target_id, author_id, submitted_at };
      return { id, site, revision, sequence, ...searchable, decided_at: time, latest: data };
    }),
  );
}
