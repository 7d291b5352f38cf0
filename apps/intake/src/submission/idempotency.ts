import { invalid } from '@moderato/http';
import { createHash } from 'node:crypto';
import { networkOf } from '@moderato/http';
import type { Person } from '../commenters/person';
import type { Sender } from '../commenters/sender';
import type { Draft } from '../comments/comment';

const RECOGNIZED_FOR_MS = 3_600_000;

type RetryKeys = Pick<Draft, 'idempotency_key' | 'newcomer_key' | 'request_hash'>;

/** The standard puts the key in double quotes, and most clients don't. Both name the same key. */
export function readIdempotencyKey(header: string | string[] | undefined): string | undefined {
  if (header === undefined) return undefined;
  const key = String(header).replace(/^"(.*)"$/, '$1');
  if (/^[ -~]{1,255}$/.test(key)) return key;
  throw invalid([{ pointer: '/Idempotency-Key', detail: 'must be 1 to 255 ASCII characters' }]);
}

/** Kept apart, so that a visitor cannot use up a key that the site's server or another commenter is about to send. */
export function retryKeysOf(body: object, { author_id }: Person, sender: Sender): RetryKeys {
  const { caller, commenter, idempotencyKey: key } = sender;
  if (key === undefined) return { idempotency_key: null, newcomer_key: null, request_hash: null };
  const isVisitor = caller === 'visitor';
  return {
    idempotency_key: JSON.stringify([isVisitor ? author_id : null, key]),
    newcomer_key: isVisitor && !commenter ? key : null,
    request_hash: requestHashOf(body),
  };
}

/** A key can be guessed and a body read off the page, so the two alone do not earn the first try's identity. */
export function isSameNewcomer(first: Draft, retry: Draft): boolean {
  const browserOf = ({ author: { ip, user_agent } }: Draft) =>
    JSON.stringify([ip && networkOf(ip), user_agent]);
  const elapsed = retry.created_at.getTime() - first.created_at.getTime();
  return browserOf(first) === browserOf(retry) && elapsed < RECOGNIZED_FOR_MS;
}

/** The same for the same request, in whatever order its fields come and whether or not nulls are spelled out. */
function requestHashOf(body: object): string {
  const canonical = JSON.stringify(body, (_key, value: unknown) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    const members = Object.entries(value).filter(([, member]) => member !== null);
    return Object.fromEntries(members.sort(([a], [b]) => (a < b ? -1 : 1)));
  });
  return createHash('sha256').update(canonical).digest('base64url');
}
