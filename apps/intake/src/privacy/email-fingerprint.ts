import { normalizeEmail } from '@moderato/ban-list';
import { EMAILS, SITE } from '@moderato/privacy';
import { hash } from 'node:crypto';

/** An index key, and no disguise: it goes with its comment's row. */
export function emailFingerprint(site: string, email: string): string {
  return hash('md5', `${site} ${normalizeEmail(email)}`);
}

/** The same in SQL, as a condition on `comments`. */
export const HAS_THEIR_EMAIL = `email_fingerprint = ANY (ARRAY(
  SELECT md5(${SITE} || ' ' || email)::uuid FROM unnest(${EMAILS}) AS email
))`;
