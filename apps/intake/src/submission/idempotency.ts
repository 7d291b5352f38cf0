import { invalid } from '@moderato/http';
import { createHash } from 'node:crypto';

/** The standard puts the key in double quotes, and most clients don't. Both name the same key. */
export function readIdempotencyKey(header: string | string[] | undefined): string | undefined {
  if (header === undefined) return undefined;
  const key = String(header).replace(/^"(.*)"$/, '$1');
  if (/^[ -~]{1,255}$/.test(key)) return key;
  throw invalid([{ pointer: '/Idempotency-Key', detail: 'must be 1 to 255 ASCII characters' }]);
}

/** The same for the same request, in whatever order its fields come and whether or not nulls are spelled out. */
export function requestHashOf(body: object): string {
  const canonical = JSON.stringify(body, (_key, value: unknown) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    const members = Object.entries(value).filter(([, member]) => member !== null);
    return Object.fromEntries(members.sort(([a], [b]) => (a < b ? -1 : 1)));
  });
  return createHash('sha256').update(canonical).digest('base64url');
}
