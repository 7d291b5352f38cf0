import type { Sql } from '@moderato/database';
import type { Comment } from '../comments/comment';
import { rememberRemoved } from '../importing/origins';
import { withdrawAwards } from '../points/withdraw-awards';

type Purged = Pick<Comment, 'id' | 'site' | 'status' | 'author_id' | 'attached_to'>;

/** Removes comments' rows, with their revisions, reactions, reports and points. Returns how many there were. */
export async function dropComments(
  transaction: Sql,
  comments: Pick<Comment, 'id' | 'site'>[],
): Promise<number> {
  const purged = await transaction.query<Purged>(
    `DELETE FROM comments WHERE id IN (
       SELECT id FROM comments JOIN unnest($1::uuid[], $2::text[]) AS purge (id, site) USING (id, site)
       ORDER BY id FOR UPDATE OF comments
     ) RETURNING id, site, status, author_id, attached_to`,
    [comments.map(({ id }) => id), comments.map(({ site }) => site)],
  );
  await rememberRemoved(transaction, purged);
  await reattachReplies(transaction, purged);
  await withdrawAwards(transaction, purged);
  return purged.length;
}

/** Replies stay, and a deletion further up must still reach them. Those of a deleted comment are on their way out. */
async function reattachReplies(sql: Sql, purged: Purged[]): Promise<void> {
  const above = new Map(
    purged.filter(({ status }) => status !== 'deleted').map((gap) => [gap.id, gap.attached_to]),
  );
  const survivorAbove = (id: string | null): string | null =>
    id !== null && above.has(id) ? survivorAbove(above.get(id) ?? null) : id;
  const gaps = [...above.keys()];
  await sql.query(
    `UPDATE comments SET attached_to = survivor FROM unnest($1::uuid[], $2::uuid[]) AS gap (id, survivor)
     WHERE attached_to = gap.id AND status <> 'deleted'`,
    [gaps, gaps.map(survivorAbove)],
  );
}
