import { Batcher } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import { isOutage } from '@moderato/messaging';
import { isMember } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import type { Claim } from '../points/awards';
import { recordClaims } from '../points/ledger';
import { recount, type ReactionCounts } from './reaction';
import { keyOf, lockCounts, replaceReactions, storeCounts, type Choice } from './reaction-rows';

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
      const counts = await lockCounts(
        transaction,
        batch.map(({ comment }) => comment.id),
      );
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

function claimsOf({ site, comment, user_id, reaction }: Choice): Claim[] {
  if (!isMember(user_id) || user_id === comment.author_id) return [];
  const award = { comment_id: comment.id, user_id, kind: 'reaction', site: site.slug } as const;
  // The comment's lock keeps these in order, so they need no step.
  const step = { revision: 0, sequence: 0 };
  return [
    { ...award, ...step, stands: reaction?.is_counted ?? false, at: new Date(), rules: site.policy.points },
  ];
}
