import type { Allowance } from '@moderato/coordination';
import type { FormSettings, Policy } from '@moderato/policy';
import ipaddr from 'ipaddr.js';
import { createHash } from 'node:crypto';
import type { Draft } from '../comments/comment';
import type { Sender } from './sender';

/**
 * What a comment counts against: its author and its author's address. A typed name counts only when there
 * is neither, or typing someone's name could lock them out.
 */
export function allowancesOf(
  { site, author_id, author }: Pick<Draft, 'site' | 'author_id' | 'author'>,
  { comments_per_minute: limit }: Policy['rate_limit'],
): Allowance[] {
  if (limit === null) return [];
  const known = [author_id && `id:${author_id}`, author.ip && `ip:${networkOf(author.ip)}`];
  const identities = known.filter((identity) => identity !== null);
  if (identities.length === 0) identities.push(`typed:${(author.email ?? author.name ?? '').toLowerCase()}`);
  return identities.map((identity) => perMinute(`comments:${site}`, identity, limit));
}

/** What a visitor's request for a form or a preview counts against. */
export function formAllowancesOf(
  { site, caller, address = '' }: Sender,
  { requests_per_minute: limit }: FormSettings,
): Allowance[] {
  if (caller !== 'visitor' || limit === null) return [];
  return [perMinute(`forms:${site.slug}`, networkOf(address), limit)];
}

function perMinute(what: string, identity: string, limit: number): Allowance {
  // Hashed, so that no name or address sits in Redis.
  return {
    key: `${what}:${createHash('sha256').update(identity).digest('base64url')}`,
    limit,
    windowSeconds: 60,
  };
}

/** One IPv6 subscriber has a whole /64 to pick addresses from. */
function networkOf(ip: string): string {
  return ip.includes(':') ? ipaddr.IPv6.parse(ip).parts.slice(0, 4).join(':') : ip;
}
