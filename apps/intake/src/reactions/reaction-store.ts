import { Batcher } from '@moderato/concurrency';
import { Database, type Sql } from '@moderato/database';
import { isOutage } from '@moderato/messaging';
import { isMember } from '@moderato/policy';
import type { Site } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import type { Comment } from '../comments/comment';
import type { Claim } from '../points/awards';
import { recordClaims } from '../points/ledger';
import { rankOf, recount, type Reaction, type ReactionCounts } from './reaction';

interface Choice {
  site: Site;
  comment: Pick<Comment, 'id' | 'author_id'>;
  user_id: string;
  /** Null takes it away. */
  reaction: Reaction | null;
}

type Counts = Map<string, ReactionCounts>;

const keyOf = (commentId: string, userId: string) => `${commentId} ${userId}`;

/** A crowd on one comment shares one commit, where each on their own would hold a connection and queue for its row. */
@Injectable()
export class ReactionStore {
  private readonly choices = new Batcher((batch: Choice[]) => this.setAll(batch), {
    mayBeOneItem: (error) => !isOutage(error),
  });

  constructor(private readonly database: Database) {}

  /** Returns the comment's new counts, or `undefined` if it has just been deleted. */
  set(choice: Choice): Promise<ReactionCounts | undefined> {
    return this.choices.add(choice);
  }

  private setAll(batch: Choice[]): Promise<(choice: Choice) => ReactionCounts | undefined> {
    return this.database.transaction(async (transaction) => {
      const counts = await lockCounts(transaction, batch);
      const living = batch.filter(({ comment }) => counts.has(comment.id));
      const last = [
        ...new Map(living.map((choice) => [keyOf(choice.comment.id, choice.user_id), choice])).values(),
      ];
      const earlier = await replaceReactions(transaction, last);
      for (const {
        comment: { id },
        user_id,
        reaction,
      } of last) {
        counts.set(id, recount(counts.get(id) ?? {}, earlier.get(keyOf(id, user_id)) ?? null, reaction));
      }
      await storeCounts(transaction, counts);
      await recordClaims(transaction, last.flatMap(claimsOf));
      return ({ comment }) => counts.get(comment.id);
    });
  }
}

async function lockCounts(transaction: Sql, choices: Choice[]): Promise<Counts> {
  const rows = await transaction.query<Pick<Comment, 'id' | 'reactions'>>(
    `SELECT id, reactions FROM comments WHERE id = ANY ($1) AND status <> 'deleted' ORDER BY id FOR NO KEY UPDATE`,
    [choices.map(({ comment }) => comment.id)],
  );
  return new Map(rows.map(({ id, reactions }) => [id, reactions]));
}

/** Returns those that were there before. */
async function replaceReactions(transaction: Sql, choices: Choice[]): Promise<Map<string, Reaction>> {
  const rows = choices.map(({ comment, user_id, reaction }) => ({
    comment_id: comment.id,
    user_id,
    ...reaction,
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

async function storeCounts(transaction: Sql, counts: Counts): Promise<void> {
  const rows = [...counts].map(([id, reactions]) => ({ id, reactions, rank: rankOf(reactions) }));
  await transaction.query(
    `UPDATE comments SET reactions = counted.reactions, rank = counted.rank
     FROM json_populate_recordset(NULL::comments, $1) AS counted
     WHERE comments.id = ANY ($2) AND comments.id = counted.id`,
    [JSON.stringify(rows), [...counts.keys()]],
  );
}

function claimsOf({ site, comment, user_id, reaction }: Choice): Claim[] {
  if (!isMember(user_id) || user_id === comment.author_id) return [];
  const award = { comment_id: comment.id, user_id, kind: 'reaction', site: site.slug } as const;
  // The comment's lock keeps these in order, so they need no step.
  const step = { revision: 0, sequence: 0 };
  return [
    { ...award, ...step, stands: reaction?.is_counted ?? false, at: new Date(), rules: site.policy.points },
  ];
}
