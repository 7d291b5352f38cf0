import type { Sql } from '@moderato/database';
import { createEvent, type Actor, type DomainEvent } from '@moderato/events';
import { notFound } from '@moderato/http';
import { Outbox, type Emit } from '@moderato/messaging';
import { Injectable } from '@nestjs/common';
import { findUsableKeys } from '../keys/key.entity';
import { PolicyVersionEntity } from '../policies/policy-version.entity';
import { SiteEntity } from './site.entity';

interface Change {
  change: 'created' | 'described' | 'policy_changed' | 'key_issued' | 'key_rotated' | 'key_revoked';
  by: Actor;
}

/** Every change to a site goes through here: one at a time, and announced with the whole site. */
@Injectable()
export class SiteChanges {
  constructor(private readonly outbox: Outbox) {}

  apply<Result>(
    slug: string,
    change: Change,
    work: (transaction: Sql, site: SiteEntity) => Promise<Result> | Result,
  ): Promise<Result> {
    return this.outbox.transaction((transaction, emit) =>
      changeSite(transaction, emit, slug, change, (site) => work(transaction, site)),
    );
  }
}

/** The same, as a part of a larger transaction. */
export async function changeSite<Result>(
  transaction: Sql,
  emit: Emit,
  slug: string,
  change: Change,
  work: (site: SiteEntity) => Promise<Result> | Result,
): Promise<Result> {
  const lock = { mode: 'pessimistic_write' } as const;
  const site = await transaction.entities.findOne(SiteEntity, { where: { slug }, lock });
  if (!site) throw notFound('site');
  const result = await work(site);
  site.sequence++;
  await transaction.entities.save(site);
  emit(await siteConfigured(transaction, site, change));
  return result;
}

export async function siteConfigured(
  transaction: Sql,
  { slug, sequence, name, url, policy_version }: SiteEntity,
  change: Change,
): Promise<DomainEvent> {
  const current = { site: slug, version: policy_version };
  const { effective: policy } = await transaction.entities.findOneByOrFail(PolicyVersionEntity, current);
  const keys = (await findUsableKeys(transaction, slug)).map(
    ({ id, kind, hash, expires_at, sealed_secret }) => ({
      id,
      kind,
      hash,
      expires_at: expires_at?.toISOString() ?? null,
      sealed_secret: sealed_secret ?? undefined,
    }),
  );
  return createEvent('sites', 'site.configured', {
    site: slug,
    subject: slug,
    data: { sequence, ...change, name, url, policy_version, policy, keys },
  });
}
