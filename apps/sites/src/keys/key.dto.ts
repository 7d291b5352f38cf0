import { KEY_KINDS, type KeyKind } from '@moderato/events';
import { ChoiceField, IntegerField, TextField } from '@moderato/http';
import { z } from 'zod';
import type { IssuedKey, KeyEntity } from './key.entity';

export class NewKey {
  @ChoiceField(KEY_KINDS, { optional: true, description: 'Default `api`.' })
  kind?: KeyKind | null;

  @TextField({ max: 100, optional: true, example: 'staging' })
  name?: string | null;
}

export class Rotation {
  @IntegerField({
    min: 0,
    max: 30 * 86_400,
    optional: true,
    description: 'How long the old key still works. Default 0.',
  })
  grace_seconds?: number | null;
}

export const keyView = z.object({
  id: z.uuid(),
  kind: z.enum(KEY_KINDS),
  name: z.string().nullable(),
  ends_with: z.string(),
  created_at: z.iso.datetime(),
  expires_at: z.iso.datetime().nullable(),
  revoked_at: z.iso.datetime().nullable(),
});

export const issuedKeyView = keyView.extend({ key: z.string() });

export type KeyView = z.infer<typeof keyView>;
export type IssuedKeyView = z.infer<typeof issuedKeyView>;

export function viewOfKey(key: KeyEntity): KeyView {
  return {
    id: key.id,
    kind: key.kind,
    name: key.name,
    ends_with: key.hint,
    created_at: key.created_at.toISOString(),
    expires_at: key.expires_at?.toISOString() ?? null,
    revoked_at: key.revoked_at?.toISOString() ?? null,
  };
}

export function viewOfIssuedKey({ key, secret }: IssuedKey): IssuedKeyView {
  return { ...viewOfKey(key), key: secret };
}
