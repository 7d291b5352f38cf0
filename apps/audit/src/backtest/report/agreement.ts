import { isRuled, type CommentDecided } from '@moderato/events';
import type { Action } from '@moderato/policy';
import type { Agreement, Example } from './report';

export type Ruling = Example['ruling'];

/** What a moderator has said of the comment, as of this event. Holding it says nothing yet. */
export function rulingIn(decided: CommentDecided): Ruling {
  const { status } = decided;
  return isRuled(decided) && (status === 'visible' || status === 'spam' || status === 'hidden')
    ? status
    : null;
}

/** How one policy's actions compare with what moderators said of the same comments. */
export class AgreementTally {
  ruled = 0;
  private readonly counts = {
    agreed: 0,
    published_but_removed: 0,
    held_but_approved: 0,
    blocked_but_approved: 0,
  };

  add(action: Action, ruling: NonNullable<Ruling>): void {
    this.ruled++;
    if ((action === 'publish') === (ruling === 'visible')) this.counts.agreed++;
    else if (action === 'publish') this.counts.published_but_removed++;
    else if (action === 'hold') this.counts.held_but_approved++;
    else this.counts.blocked_but_approved++;
  }

  view(): Agreement {
    const rate = this.ruled === 0 ? null : Math.round((this.counts.agreed / this.ruled) * 1e4) / 1e4;
    return { ...this.counts, rate };
  }
}
