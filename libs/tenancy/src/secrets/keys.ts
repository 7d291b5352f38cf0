import type { KeyKind } from '@moderato/events';
import { createHash, randomBytes } from 'node:crypto';

export const API_KEY_PREFIX = 'mod_key_';

export function generateKey(kind: KeyKind): string {
  // WordPress takes nothing but twelve hex digits as an Akismet key.
  return kind === 'akismet'
    ? randomBytes(6).toString('hex')
    : API_KEY_PREFIX + randomBytes(24).toString('hex');
}

/** Keys are random, so a fast hash hides them, and can be looked up. */
export function hashKey(key: string): string {
  return createHash('sha256').update(key).digest('hex');
}
