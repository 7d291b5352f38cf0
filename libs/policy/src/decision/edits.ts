import type { Facts, Restraint } from './facts';
import { mostSevere, type Outcome } from './outcome';

const KEPT: Record<Restraint, Outcome> = {
  held: {
    action: 'hold',
    reason: 'It was held by a moderator or by reports, and an edit does not end that.',
  },
  spam: { action: 'spam', reason: 'A moderator marked it as spam, and an edit does not end that.' },
  hidden: { action: 'hide', reason: 'A moderator took it down, and an edit does not end that.' },
};

/** A refusal would destroy a published comment, so a moderator gets that edit. And no edit sets itself free. */
export function asEdit(outcome: Outcome, { is_edit, restraint }: Facts): Outcome {
  const { action, reason, rule } = outcome;
  const spared: Outcome =
    is_edit && (action === 'reject' || action === 'retry')
      ? { action: 'hold', reason: `${reason} An edit is held instead of refused.`, rule }
      : outcome;
  return restraint === null ? spared : { ...mostSevere(KEPT[restraint], [spared]), rule };
}
