import type { Sql } from '@moderato/database';
import { isMember } from '@moderato/policy';
import type { Comment } from '../comments/comment';
import type { Award } from './awards';
import { lockMembers } from './ledger';

/** Takes back all that these comments have earned anyone. For the transaction that deletes or purges them. */
export async function withdrawAwards(
  transaction: Sql,
  comments: Pick<Comment, 'id' | 'site' | 'author_id'>[],
): Promise<void> {
  const ids = comments.map(({ id }) => id);
  // An author's award may be on its way in, and their lock waits for it.
  const authors = comments.flatMap(({ site, author_id }) =>
    isMember(author_id) ? { site, user_id: author_id } : [],
  );
  const holders = await transaction.query<Pick<Award, 'site' | 'user_id'>>(
    'SELECT DISTINCT site, user_id FROM awards WHERE comment_id = ANY ($1)',
    [ids],
  );
  if (authors.length + holders.length === 0) return;
  await lockMembers(transaction, [...authors, ...holders]);
  await transaction.query(
    `WITH gone AS (DELETE FROM awards WHERE comment_id = ANY ($1) RETURNING *)
     UPDATE members
     SET points = members.points - lost.points, comments = members.comments - lost.comments,
         reactions = members.reactions - lost.reactions
     FROM (
       SELECT site, user_id, sum(points) AS points, count(*) FILTER (WHERE kind = 'comment') AS comments,
              count(*) FILTER (WHERE kind = 'reaction') AS reactions
       FROM gone WHERE stands GROUP BY site, user_id
     ) AS lost
     WHERE members.site = lost.site AND members.user_id = lost.user_id`,
    [ids],
  );
}
