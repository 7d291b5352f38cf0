import { normalizeEmail } from '@moderato/ban-list';
import type { Sql } from '@moderato/database';
import { ANONYMOUS_PREFIX, isMember } from '@moderato/policy';
import { isNoOtherMember, MAX_EMAILS, PERIOD, queryIn, SITE, USER, type Person } from '@moderato/privacy';
import { HAS_THEIR_EMAIL } from './email-fingerprint';

const BY_MEMBER = `NOT starts_with(author_id, '${ANONYMOUS_PREFIX}')`;

/** A condition on `comments`. One by another member is never theirs, whatever address it came with. */
export const THEIR_COMMENTS = `site = ${SITE} AND created_at <@ ${PERIOD}
  AND (author_id = ${USER} OR ${HAS_THEIR_EMAIL} AND ${isNoOtherMember('author_id')})`;

/** Some sites send one stand-in address for all their members. */
const OWN_EMAILS = `
  SELECT email FROM (
    SELECT email_fingerprint, max(author ->> 'email') AS email, max(created_at) AS used_at FROM comments
    WHERE site = ${SITE} AND author_id = ${USER} GROUP BY email_fingerprint
  ) AS own
  WHERE email IS NOT NULL AND NOT EXISTS (
    SELECT FROM comments WHERE email_fingerprint = own.email_fingerprint AND ${BY_MEMBER} AND author_id <> ${USER}
  )
  ORDER BY used_at DESC LIMIT ${MAX_EMAILS - 1}`;

/**
 * Adds the member behind an address, and a member's addresses: the site has vouched for those, where a guest can
 * type anyone's. Gives `undefined` for an address alone that several members share.
 */
export async function identify(sql: Sql, site: string, named: Person): Promise<Person | undefined> {
  let { user_id } = named;
  if (user_id === null) {
    const statement = `SELECT DISTINCT author_id FROM comments WHERE ${HAS_THEIR_EMAIL} AND ${BY_MEMBER} LIMIT 2`;
    const members = await queryIn<{ author_id: string }>(sql, { site, person: named }, statement);
    if (members.length > 1) return undefined;
    user_id = members[0]?.author_id ?? null;
  }
  if (!isMember(user_id)) return named;
  const own = await queryIn<{ email: string }>(sql, { site, person: { ...named, user_id } }, OWN_EMAILS);
  return {
    user_id,
    emails: [...new Set([...named.emails, ...own.map(({ email }) => normalizeEmail(email))])],
  };
}
