import type { KeyKind } from '@moderato/events';
import { hash, randomBytes } from 'node:crypto';

export const API_KEY_PREFIX = 'mod_key_';

const GENERATORS: Record<KeyKind, () => string> = {
  api: () => API_KEY_PREFIX + randomBytes(24).toString('hex'),
  // WordPress takes nothing but twelve hex digits as an Akismet key.
  akismet: () => randomBytes(6).toString('hex'),
  sso: () => `mod_sso_${randomBytes(32).toString('hex')}`,
};

export function generateKey(kind: KeyKind): string {
  return GENERATORS[kind]();
}

/** Keys are random, so a fast hash hides them, and can be looked up. */
export function hashKey(key: string): string {
  return hash('sha256', key);
}
