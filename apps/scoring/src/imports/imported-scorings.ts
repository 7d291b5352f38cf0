import type { Sql } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { isPurged } from '@moderato/tombstones';

/**
 * An imported comment was never scored, and gets an empty row for its rulings. Whoever adds it comes first: the
 * import, or a ruling that has overtaken it. Returns the ids of the comments that it was added for.
 */
export async function addImportedScorings(
  sql: Sql,
  events: DomainEvent<'comment.imported' | 'comment.decided'>[],
): Promise<Set<string>> {
  const rows = events.flatMap(({ site, time, data: { comment_id, revision, policy_version, imported } }) =>
    imported ? { comment_id, revision, site, policy_version, scored_at: time } : [],
  );
  if (rows.length === 0) return new Set();
  const added = await sql.query<{ comment_id: string }>(
    `INSERT INTO scorings (comment_id, revision, site, policy_version, reports, evidence, worker, scored_at)
     SELECT comment_id, revision, site, policy_version, '[]', '[]', 'import', scored_at
     FROM json_populate_recordset(NULL::scorings, $1) AS given
     WHERE NOT ${isPurged('given.comment_id')} ORDER BY comment_id
     ON CONFLICT DO NOTHING RETURNING comment_id`,
    [JSON.stringify(rows)],
  );
  return new Set(added.map(({ comment_id }) => comment_id));
}
