import type { Sql } from '@moderato/database';
import { BATCH_SIZE, IDS, SITE, USER, type Erasure } from '@moderato/privacy';
import { lockMembers } from '../points/ledger';
import { recount, type Reaction } from '../reactions/reaction';
import { lockCounts, storeCounts } from '../reactions/reaction-rows';
import { REACTIONS } from './holdings';

/** Takes a batch of the person's reactions off other people's comments, and returns how many. */
export async function withdrawReactions(transaction: Sql, erasure: Erasure): Promise<number> {
  const query = <Row>(statement: string, ids?: string[]) => erasure.query<Row>(statement, ids, transaction);
  const { where } = REACTIONS;
  const batch = await query<{ id: string }>(
    `SELECT comment_id AS id FROM reactions WHERE ${where} LIMIT ${BATCH_SIZE}`,
  );
  const ids = batch.map(({ id }) => id);
  const counts = await lockCounts(transaction, ids);
  const gone = await query<Reaction & { comment_id: string }>(
    `DELETE FROM reactions WHERE comment_id = ANY (${IDS}) AND ${where} RETURNING *`,
    ids,
  );
  for (const { comment_id: id, ...reaction } of gone)
    counts.set(id, recount(counts.get(id) ?? {}, reaction, null));
  await storeCounts(transaction, counts);
  return batch.length;
}

/** Leaves them the points for what they have done since the request, and with none of those, no trace. */
export async function resetPoints(transaction: Sql, erasure: Erasure): Promise<void> {
  const { site, person } = erasure;
  if (person.user_id === null) return;
  const query = (statement: string) => erasure.query(statement, [], transaction);
  const own = `site = ${SITE} AND user_id = ${USER}`;
  await lockMembers(transaction, [{ site, user_id: person.user_id }]);
  await query(
    `DELETE FROM awards WHERE ${own} AND kind = 'reaction'
       AND NOT EXISTS (SELECT FROM reactions WHERE (comment_id, user_id) = (awards.comment_id, awards.user_id))`,
  );
  await query(
    `UPDATE members SET (points, comments, reactions) = (
       SELECT coalesce(sum(points), 0), count(*) FILTER (WHERE kind = 'comment'), count(*) FILTER (WHERE kind = 'reaction')
       FROM awards WHERE ${own} AND stands
     ) WHERE ${own}`,
  );
  await query(`DELETE FROM members WHERE ${own} AND NOT EXISTS (SELECT FROM awards WHERE ${own})`);
}
