import { isMember, ANONYMOUS_PREFIX } from '@moderato/policy';
import { characterCount, findUnstorable } from '@moderato/text';
import type { JWTPayload } from 'jose';
import { z } from 'zod';
import { unauthorized } from '../access/refusals';
import type { Commenter } from './commenter';

const MAX_LIFETIME_SECONDS = 24 * 3600;
/** How far the site's clock may be from ours. */
export const CLOCK_TOLERANCE_SECONDS = 30;

const text = (max: number) =>
  z
    .string('must be a string')
    .trim()
    .refine((value) => characterCount(value) <= max, `must be at most ${max} characters`)
    .refine((value) => !findUnstorable(value), 'must hold no NUL or lone surrogate');

const isWebUrl = (url: string) => url === '' || (/^https?:\/\//i.test(url) && URL.canParse(url));
const webUrl = text(2000).refine(isWebUrl, 'must be an http or https URL');
const optional = (schema: z.ZodString) => schema.nullish().transform((value) => value || null);

const claims = z.object({
  sub: z.preprocess(
    (sub) => (Number.isSafeInteger(sub) ? String(sub) : sub),
    text(128).min(1, 'must not be empty').refine(isMember, `must not start with "${ANONYMOUS_PREFIX}"`),
  ),
  exp: z.number('is required'),
  name: optional(text(200)),
  username: optional(text(100)),
  first_name: optional(text(100)),
  last_name: optional(text(100)),
  avatar_url: optional(webUrl),
  email: optional(text(320)),
  url: optional(webUrl),
  role: optional(text(40)),
});

/** The person in a token whose signature is good. A fault is the site's to mend, so it is named. */
export function memberIn(payload: JWTPayload, now: Date): Commenter {
  const parsed = claims.safeParse(payload);
  if (!parsed.success) {
    const faults = parsed.error.issues.map(({ path, message }) => `"${path.join('.')}" ${message}`);
    throw unauthorized(`The token's claims are wrong: ${faults.join('; ')}.`);
  }
  const { sub: id, exp, ...known } = parsed.data;
  if (exp > now.getTime() / 1000 + MAX_LIFETIME_SECONDS + CLOCK_TOLERANCE_SECONDS) {
    throw unauthorized('The token\'s "exp" must be at most 24 hours ahead, in seconds since 1970.');
  }
  const fullName = [known.first_name, known.last_name].join(' ').trim();
  return { id, ...known, name: known.name ?? (fullName || null) };
}
