import { colleaguesClaim, type Case } from '../../comments/case';
import { confirmFirst } from '../../ui/confirm';
import { askForReason } from '../../ui/reason-dialog';
import type { Desk } from '../desk';
import { describeAll, type Action } from './outcomes';
import type { Terms } from './rulings';

/** Goes ahead at once, unless a colleague has claimed one of the comments. */
export function respectingClaims({ list }: Desk, comments: Case[], go: (terms: Terms) => void): void {
  const claimed = comments.filter((comment) => colleaguesClaim(comment, list.accountId));
  if (claimed.length === 0) {
    go({});
    return;
  }
  const names = new Set(claimed.flatMap(({ claim }) => claim?.by.name ?? []));
  confirmFirst({
    title: 'Take over from a colleague?',
    body: `${[...names].join(' and ')} ${names.size > 1 ? 'are' : 'is'} working on ${describeAll(claimed)}.`,
    action: 'Take over',
    // After this dialog has closed, since another may follow.
    onConfirm: () => setTimeout(() => go({ force: true })),
  });
}

export function rule(desk: Desk, comments: Case[], action: Action): void {
  respectingClaims(desk, comments, (terms) => desk.history.add(desk.rulings.rule(comments, action, terms)));
}

export function hideWithReason(desk: Desk, comments: Case[]): void {
  respectingClaims(desk, comments, (terms) =>
    askForReason(`Hide ${describeAll(comments)}`, {
      description: 'It is kept with the ruling, and the author may be told it.',
      action: 'Hide',
      onSubmit: (reason) => desk.history.add(desk.rulings.rule(comments, 'hidden', { ...terms, reason })),
    }),
  );
}
