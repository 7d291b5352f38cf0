import type { Query } from '../../api/api';
import type { Case } from '../../comments/case';

export type Filter = Omit<Query<'listCases'>, 'page' | 'page_size'>;
export type Outcome = Pick<Case, 'status' | 'reports'>;

/**
 * A card is drawn from what the moderator has `read`, which changes only by their own doing. So no update
 * moves or resizes a card, and a ruling is always on the text that was seen.
 */
export interface Row {
  read: Case;
  /** The server's latest word. */
  now: Case;
  /** What a ruling that is on its way should bring. */
  expected?: Outcome;
}

export function rowOf(comment: Case): Row {
  return { read: comment, now: comment };
}

export function shownOf({ read, now, expected }: Row): Case {
  return { ...read, claim: now.claim, reports: now.reports, ...expected };
}

export function isLater(one: Case, other: Case): boolean {
  return one.revision === other.revision ? one.sequence > other.sequence : one.revision > other.revision;
}

/** Someone else has edited, decided or deleted it since it was read. */
export function isOutdated({ read, now, expected }: Row): boolean {
  return !expected && (isLater(now, read) || now.status !== read.status);
}

/** By the parts of a filter that a ruling can change. */
export function isListed({ read, expected }: Row, { status, reported, ids }: Filter): boolean {
  const outcome = expected ?? read;
  const hasStatus = status?.includes(outcome.status) ?? (outcome.status !== 'deleted' || ids !== undefined);
  return hasStatus && (!reported || outcome.reports > 0);
}

/** The API's order. */
export function compareBy({ sort }: Filter): (one: Case, other: Case) => number {
  const byAge = (one: Case, other: Case) =>
    Date.parse(one.created_at) - Date.parse(other.created_at) || one.id.localeCompare(other.id);
  if (sort === 'oldest') return byAge;
  return (one, other) => (sort === 'reports' ? other.reports - one.reports : 0) || byAge(other, one);
}
