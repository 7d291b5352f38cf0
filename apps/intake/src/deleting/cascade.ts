import type { Sql } from '@moderato/database';
import type { Emit } from '@moderato/messaging';
import { DOOMED_COLUMNS, erase, type Doomed } from './erase';

/** Bounds a transaction, and so how long a reply to one of its comments can hold up the others' commit. */
const STEP_SIZE = 500;

const OF_ORIGINS = '($1::uuid[] IS NULL OR origin_id = ANY ($1))';

/**
 * One step of deleting what is below the comments in `cascades`: of these origins, or with null of any.
 * It waits for no comment's lock. What it skips stays attached to a row of `cascades`, for a later step.
 */
export async function cascade(
  transaction: Sql,
  emit: Emit,
  origins: string[] | null,
): Promise<{ erased: Doomed[]; isDone: boolean }> {
  // Postgres recurses only as far as the limit needs, however wide or deep the tree is.
  const erased = await transaction.query<Doomed>(
    `WITH RECURSIVE below (id, origin_id, actor, traceparent, is_reply) AS (
       SELECT comment_id, origin_id, actor, traceparent, false FROM cascades WHERE ${OF_ORIGINS}
       UNION ALL
       SELECT reply.id, origin_id, actor, traceparent, true
       FROM below, LATERAL (${repliesTo('below.id')} LIMIT ${STEP_SIZE}) AS reply
     )
     SELECT ${DOOMED_COLUMNS}, origin_id, actor, traceparent
     FROM (SELECT * FROM below WHERE is_reply LIMIT ${STEP_SIZE}) AS found JOIN comments USING (id)
     WHERE status <> 'deleted' FOR UPDATE OF comments SKIP LOCKED`,
    [origins],
  );
  await erase(transaction, emit, erased);
  // A statement of its own, to see every reply that was committed before we held its parent.
  await transaction.query(
    `DELETE FROM cascades WHERE comment_id IN (
       SELECT comment_id FROM cascades
       WHERE ${OF_ORIGINS} AND (${repliesTo('comment_id')} LIMIT 1) IS NULL FOR UPDATE SKIP LOCKED
     )`,
    [origins],
  );
  const left = await transaction.query(`SELECT FROM cascades WHERE ${OF_ORIGINS} LIMIT 1`, [origins]);
  return { erased, isDone: left.length === 0 };
}

function repliesTo(id: string): string {
  return `SELECT id FROM comments WHERE attached_to = ${id} AND status <> 'deleted'`;
}
