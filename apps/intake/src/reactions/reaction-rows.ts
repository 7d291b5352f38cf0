import type { Sql } from '@moderato/database';
import type { Site } from '@moderato/tenancy';
import type { Comment } from '../comments/comment';
import { rankOf, type Reaction, type ReactionCounts } from './reaction';

export interface Choice {
  site: Site;
  comment: Pick<Comment, 'id' | 'author_id'>;
  user_id: string;
  /** Null takes it away. */
  reaction: Reaction | null;
}

type Counts = Map<string, ReactionCounts>;

export const keyOf = (commentId: string, userId: string) => `${commentId} ${userId}`;

export async function lockCounts(transaction: Sql, ids: string[]): Promise<Counts> {
  const rows = await transaction.query<Pick<Comment, 'id' | 'reactions'>>(
    `SELECT id, reactions FROM comments WHERE id = ANY ($1) AND status <> 'deleted' ORDER BY id FOR NO KEY UPDATE`,
    [ids],
  );
  return new Map(rows.map(({ id, reactions }) => [id, reactions]));
}

/** Returns those that were there before. */
export async function replaceReactions(transaction: Sql, choices: Choice[]): Promise<Map<string, Reaction>> {
  const rows = choices.map(({ comment, user_id, reaction }) => ({
    comment_id: comment.id,
    user_id,
    ...reaction,
    reacted_at: new Date(),
  }));
  const earlier = await transaction.query<Reaction & { comment_id: string; user_id: string }>(
    `DELETE FROM reactions WHERE (comment_id, user_id) IN (SELECT * FROM unnest($1::uuid[], $2::text[])) RETURNING *`,
    [rows.map(({ comment_id }) => comment_id), rows.map(({ user_id }) => user_id)],
  );
  await transaction.query(
    'INSERT INTO reactions SELECT * FROM json_populate_recordset(NULL::reactions, $1) WHERE type IS NOT NULL',
    [JSON.stringify(rows)],
  );
  return new Map(earlier.map((row) => [keyOf(row.comment_id, row.user_id), row]));
}

export async function storeCounts(transaction: Sql, counts: Counts): Promise<void> {
  const rows = [...counts].map(([id, reactions]) => ({ id, reactions, rank: rankOf(reactions) }));
  await transaction.query(
    `UPDATE comments SET reactions = counted.reactions, rank = counted.rank
     FROM json_populate_recordset(NULL::comments, $1) AS counted
     WHERE comments.id = ANY ($2) AND comments.id = counted.id`,
    [JSON.stringify(rows), [...counts.keys()]],
  );
}
