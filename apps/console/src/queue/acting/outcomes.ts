import type { Body } from '../../api/api';
import { authorOf, type Case } from '../../comments/case';
import { countOf } from '../../ui/format';
import type { Outcome } from '../list/row';

export type Action = Exclude<Body<'moderateInBulk'>['action'], 'undo'>;

/** What the server will make of it, as far as a card can tell. */
export function outcomeOf({ status, reports, decided_by }: Case, action: Action): Outcome {
  if (action === 'dismiss') return { status: decided_by.kind === 'reports' ? 'visible' : status, reports: 0 };
  return { status: action, reports: action === 'held' ? reports : 0 };
}

export function describeAll(comments: Case[]): string {
  const [first, second] = comments;
  return first && !second ? `${authorOf(first)}’s comment` : countOf(comments.length, 'comment');
}

export function summaryOf(action: Action, comments: Case[]): string {
  const what = describeAll(comments);
  return {
    visible: `Approved ${what}`,
    held: `Held ${what}`,
    spam: `Marked ${what} as spam`,
    hidden: `Hid ${what}`,
    dismiss: `Dismissed the reports on ${what}`,
  }[action];
}
