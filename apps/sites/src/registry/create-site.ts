import type { Sql } from '@moderato/database';
import type { Actor } from '@moderato/events';
import { Problem } from '@moderato/http';
import type { Emit } from '@moderato/messaging';
import { DEFAULT_PRESET } from '@moderato/policy';
import { storeNewKey } from '../keys/key.entity';
import { storePolicyVersion } from '../policies/policy-version.entity';
import { siteConfigured } from './site-changes';
import { viewOfSite, type CreatedSiteView, type NewSite } from './site.dto';
import type { SiteEntity } from './site.entity';

/** A site with its first policy and one key of each kind. */
export async function createSite(
  transaction: Sql,
  emit: Emit,
  { slug, name, url, preset, moderators }: NewSite,
  by: Actor,
): Promise<CreatedSiteView> {
  const [site] = await transaction.query<SiteEntity>(
    `INSERT INTO sites (slug, name, url, sequence, policy_version, created_at) VALUES ($1, $2, $3, 1, 1, now())
     ON CONFLICT DO NOTHING RETURNING *`,
    [slug, name ?? slug, url],
  );
  if (!site) throw new Problem(409, 'site_exists', `A site with the slug "${slug}" exists already.`);

  const document = { preset: preset ?? DEFAULT_PRESET, ...(moderators && { notifications: { moderators } }) };
  await storePolicyVersion(transaction, site, document, by);
  const api = await storeNewKey(transaction, slug, { kind: 'api', name: null });
  const akismet = await storeNewKey(transaction, slug, { kind: 'akismet', name: null });
  emit(await siteConfigured(transaction, site, { change: 'created', by }));
  return { ...viewOfSite(site), api_key: api.secret, akismet_key: akismet.secret };
}
