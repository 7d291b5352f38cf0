import type { Sql } from '@moderato/database';
import { newId, type KeyKind } from '@moderato/events';
import type { SecretBox } from '@moderato/secrets';
import { generateKey, hashKey } from '@moderato/tenancy';
import { Column, Entity, IsNull, MoreThan, Or, PrimaryColumn } from 'typeorm';
import { seal } from '../installation/seal';

@Entity('keys')
export class KeyEntity {
  @PrimaryColumn('uuid') id!: string;
  @Column('text') site!: string;
  @Column('text') kind!: KeyKind;
  @Column('text', { nullable: true }) name!: string | null;
  @Column('text') hash!: string;
  /** The key's last characters, by which its owner can tell it from others. */
  @Column('text') hint!: string;
  /** Only of an `sso` key, which services need whole to check a signature. */
  @Column('text', { nullable: true }) sealed_secret!: string | null;
  @Column('timestamptz') created_at!: Date;
  @Column('timestamptz', { nullable: true }) expires_at!: Date | null;
  @Column('timestamptz', { nullable: true }) revoked_at!: Date | null;
}

export interface IssuedKey {
  key: KeyEntity;
  secret: string;
}

export async function storeNewKey(
  { entities }: Sql,
  box: SecretBox,
  site: string,
  { kind, name }: Pick<KeyEntity, 'kind' | 'name'>,
): Promise<IssuedKey> {
  const secret = generateKey(kind);
  const key: KeyEntity = {
    id: newId(),
    site,
    kind,
    name,
    hash: hashKey(secret),
    // An Akismet key is short, and has little to spare.
    hint: secret.slice(kind === 'akismet' ? -2 : -4),
    sealed_secret: kind === 'sso' ? seal(box, site, secret) : null,
    created_at: new Date(),
    expires_at: null,
    revoked_at: null,
  };
  await entities.insert(KeyEntity, key);
  return { key, secret };
}

export function findUsableKeys({ entities }: Sql, site: string): Promise<KeyEntity[]> {
  return entities.findBy(KeyEntity, {
    site,
    revoked_at: IsNull(),
    expires_at: Or(IsNull(), MoreThan(new Date())),
  });
}
