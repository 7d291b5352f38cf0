import type { Answer } from '../api/api';

/** A comment as moderators see it. */
export type Case = Answer<'getCase'>;
export type Actor = Case['decided_by'];

export function authorOf({ user }: Pick<Case, 'user'>): string {
  return user.name ?? user.id ?? 'No name';
}

export function targetOf({ target, target_type, target_id }: Case): string {
  return target.title ?? `${target_type} ${target_id}`;
}

export function nameOf({ kind, name }: Actor): string {
  return { policy: 'the policy', reports: 'readers’ reports' }[kind] ?? name;
}

export function isRuledOn({ decided_by: { kind } }: Case): boolean {
  return kind !== 'policy' && kind !== 'reports';
}

/** The claim, if it is someone else's. */
export function colleaguesClaim({ claim }: Case, accountId: string): Case['claim'] {
  return claim?.by.id === accountId ? null : claim;
}

/** The parameters of a route about one comment. */
export function about({ id, site }: Pick<Case, 'id' | 'site'>) {
  return { params: { path: { id }, query: { site } } };
}
