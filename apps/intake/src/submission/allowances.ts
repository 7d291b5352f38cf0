import type { Allowance } from '@moderato/coordination';
import type { Policy } from '@moderato/policy';
import ipaddr from 'ipaddr.js';
import { createHash } from 'node:crypto';
import type { Comment } from '../comments/comment';

/**
 * What a comment counts against: its author and its author's address. A typed name counts only when there
 * is neither, or typing someone's name could lock them out.
 */
export function allowancesOf(
  { site, author_id, author }: Pick<Comment, 'site' | 'author_id' | 'author'>,
  { comments_per_minute: limit }: Policy['rate_limit'],
): Allowance[] {
  if (limit === null) return [];
  const known = [author_id && `id:${author_id}`, author.ip && `ip:${networkOf(author.ip)}`];
  const identities = known.filter((identity) => identity !== null);
  if (identities.length === 0) identities.push(`typed:${(author.email ?? author.name ?? '').toLowerCase()}`);
  return identities.map((identity) => ({
    // Hashed, so that no name or address sits in Redis.
    key: `comments:${site}:${createHash('sha256').update(identity).digest('base64url')}`,
    limit,
    windowSeconds: 60,
  }));
}

/** One IPv6 subscriber has a whole /64 to pick addresses from. */
function networkOf(ip: string): string {
  return ip.includes(':') ? ipaddr.IPv6.parse(ip).parts.slice(0, 4).join(':') : ip;
}
