import { hashKey } from '@moderato/tenancy';
import { randomBytes } from 'node:crypto';

/** Only the hash is stored. */
export function newToken(kind: 'session' | 'link' | 'invitation'): { token: string; hash: string } {
  const token = `mod_${kind}_${randomBytes(32).toString('hex')}`;
  return { token, hash: hashKey(token) };
}

/** In the fragment, the token reaches no log and no `Referer`, and fetching the link does not use it up. */
export function linkTo(publicUrl: string, page: 'sign-in' | 'invitation', token: string): string {
  return `${publicUrl}/${page}#token=${token}`;
}
