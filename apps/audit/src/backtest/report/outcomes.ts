import type { CommentDecided } from '@moderato/events';
import { rulingIn, type Ruling } from './agreement';

type Revision = Pick<CommentDecided, 'comment_id' | 'revision'>;

const keyOf = ({ comment_id, revision }: Revision) =>
  revision === 1 ? comment_id : `${comment_id} ${revision}`;

/** Keeps a little about each decision until the end, when the moderators' last word on it is known. */
export class Outcomes<Outcome> {
  private readonly outcomes = new Map<string, Outcome>();
  private readonly rulings = new Map<string, Ruling>();

  add(decision: Revision, outcome: Outcome): void {
    this.outcomes.set(keyOf(decision), outcome);
  }

  change(decided: CommentDecided): void {
    // A hold by reports is not a moderator's word, and takes none back.
    if (decided.ruling && this.outcomes.has(keyOf(decided)))
      this.rulings.set(keyOf(decided), rulingIn(decided));
  }

  readonly rulingOn = (decision: Revision): Ruling => this.rulings.get(keyOf(decision)) ?? null;

  *ruled(): Generator<[Outcome, NonNullable<Ruling>]> {
    for (const [key, ruling] of this.rulings) {
      const outcome = this.outcomes.get(key);
      if (ruling && outcome) yield [outcome, ruling];
    }
  }
}
