import { Database, type Sql } from '@moderato/database';
import type { Actor } from '@moderato/events';
import { notFound, offsetOf, Problem, type PageQuery } from '@moderato/http';
import { SecretBox } from '@moderato/secrets';
import { Injectable } from '@nestjs/common';
import { SiteChanges } from '../registry/site-changes';
import type { NewKey, Rotation } from './key.dto';
import { findUsableKeys, KeyEntity, storeNewKey, type IssuedKey } from './key.entity';

const MAX_USABLE_KEYS = 100;

@Injectable()
export class Keys {
  constructor(
    private readonly database: Database,
    private readonly changes: SiteChanges,
    private readonly box: SecretBox,
  ) {}

  list(site: string, query: PageQuery): Promise<[KeyEntity[], number]> {
    const page = { order: { id: 'ASC' }, skip: offsetOf(query), take: query.page_size } as const;
    return this.database.entities.findAndCount(KeyEntity, { where: { site }, ...page });
  }

  issue(site: string, { kind, name }: NewKey, by: Actor): Promise<IssuedKey> {
    return this.changes.apply(site, { change: 'key_issued', by }, (transaction) =>
      this.storeWithinLimit(transaction, site, { kind: kind ?? 'api', name: name ?? null }),
    );
  }

  rotate(site: string, id: string, { grace_seconds }: Rotation, by: Actor): Promise<IssuedKey> {
    return this.changes.apply(site, { change: 'key_rotated', by }, async (transaction) => {
      const old = await findKey(transaction, site, id);
      if (old.revoked_at ?? old.expires_at) {
        throw new Problem(409, 'key_retired', 'The key was revoked or rotated already. Issue a new one.');
      }
      if (grace_seconds) old.expires_at = new Date(Date.now() + grace_seconds * 1000);
      else old.revoked_at = new Date();
      await transaction.entities.save(old);
      return this.storeWithinLimit(transaction, site, old);
    });
  }

  revoke(site: string, id: string, by: Actor): Promise<KeyEntity> {
    return this.changes.apply(site, { change: 'key_revoked', by }, async (transaction) => {
      const key = await findKey(transaction, site, id);
      key.revoked_at ??= new Date();
      return transaction.entities.save(key);
    });
  }

  private async storeWithinLimit(
    transaction: Sql,
    site: string,
    key: Pick<KeyEntity, 'kind' | 'name'>,
  ): Promise<IssuedKey> {
    if ((await findUsableKeys(transaction, site)).length >= MAX_USABLE_KEYS) {
      throw new Problem(409, 'too_many_keys', `A site can have ${MAX_USABLE_KEYS} keys. Revoke one first.`);
    }
    return storeNewKey(transaction, this.box, site, key);
  }
}

async function findKey({ entities }: Sql, site: string, id: string): Promise<KeyEntity> {
  const key = await entities.findOneBy(KeyEntity, { site, id });
  if (!key) throw notFound('key');
  return key;
}
