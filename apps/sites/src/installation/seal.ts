import type { SecretBox } from '@moderato/secrets';

/** A box can lack a key, but no service starts without one. */
export function seal(box: SecretBox, owner: string, secret: string): string {
  const sealed = box.seal(owner, secret);
  if (sealed === undefined) throw new Error('MODERATO_SECRET_KEY is not set.');
  return sealed;
}
