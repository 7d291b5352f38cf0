import type { Allowance } from '@moderato/coordination';
import type { FormSettings } from '@moderato/policy';
import { networkOf } from '@moderato/http';
import type { Site } from '@moderato/tenancy';
import { hash } from 'node:crypto';
import type { Person } from './person';
import type { Sender } from './sender';

const MINUTE = 60;

/** Each has a count of its own. */
const ACTIVITIES = {
  comments: ['comments_per_minute', MINUTE],
  edits: ['comments_per_minute', MINUTE],
  reactions: ['reactions_per_minute', MINUTE],
  reports: ['reports_per_hour', 60 * MINUTE],
} as const;

export type Activity = keyof typeof ACTIVITIES;

/**
 * What an act counts against: the person and their address. A typed name counts only when there is
 * neither, or typing someone's name could lock them out.
 */
export function allowancesOf(activity: Activity, site: Site, { author_id, author }: Person): Allowance[] {
  const [setting, windowSeconds] = ACTIVITIES[activity];
  const limit = site.policy.rate_limit[setting];
  if (limit === null) return [];
  const known = [author_id && `id:${author_id}`, author.ip && `ip:${networkOf(author.ip)}`];
  const identities = known.filter((identity) => identity !== null);
  if (identities.length === 0) identities.push(`typed:${(author.email ?? author.name ?? '').toLowerCase()}`);
  return identities.map((identity) => ({ key: keyOf(activity, site, identity), limit, windowSeconds }));
}

/** What a visitor's request for a form or a preview counts against. */
export function formAllowancesOf(
  { site, caller, address = '' }: Sender,
  { requests_per_minute: limit }: FormSettings,
): Allowance[] {
  if (caller !== 'visitor' || limit === null) return [];
  return [{ key: keyOf('forms', site, networkOf(address)), limit, windowSeconds: MINUTE }];
}

/** Hashed, so that no name or address sits in Redis. */
function keyOf(what: string, { slug }: Site, identity: string): string {
  return hash('sha1', `${what}:${slug}:${identity}`, 'base64url');
}
