import type { Sql } from '@moderato/database';
import { isErased } from '@moderato/tombstones';
import { standingOf, type Standing } from './standing';
import type { Step } from './step';

/** Returns the ids of the comments for which a step was new. */
export async function recordSteps(sql: Sql, steps: Step[]): Promise<string[]> {
  const added = await sql.query<Pick<Step, 'comment_id'>>(
    `INSERT INTO steps SELECT * FROM json_populate_recordset(NULL::steps, $1) AS given
     WHERE NOT ${isErased('given.comment_id')} ON CONFLICT DO NOTHING RETURNING comment_id`,
    [JSON.stringify(steps)],
  );
  return added.map(({ comment_id }) => comment_id);
}

export async function recordPardon(sql: Sql, commentId: string): Promise<void> {
  await sql.query(
    `UPDATE steps SET pardoned = true WHERE (comment_id, revision, sequence) = (
       SELECT comment_id, revision, sequence FROM steps WHERE comment_id = $1
       ORDER BY revision DESC, sequence DESC LIMIT 1
     )`,
    [commentId],
  );
}

export async function standingsOf(sql: Sql, commentIds: string[]): Promise<Standing[]> {
  const byComment = new Map<string, Step[]>();
  for (const step of await sql.query<Step>('SELECT * FROM steps WHERE comment_id = ANY ($1)', [commentIds]))
    byComment.set(step.comment_id, [...(byComment.get(step.comment_id) ?? []), step]);
  return [...byComment.values()].map(standingOf);
}
