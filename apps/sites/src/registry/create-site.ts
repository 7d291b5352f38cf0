import type { Sql } from '@moderato/database';
import type { Actor, KeyKind } from '@moderato/events';
import { Problem } from '@moderato/http';
import type { Emit } from '@moderato/messaging';
import { DEFAULT_PRESET, type Policy, type PolicyDocument } from '@moderato/policy';
import type { SecretBox } from '@moderato/secrets';
import { storeNewKey } from '../keys/key.entity';
import { storePolicyVersion } from '../policies/policy-version.entity';
import { siteConfigured } from './site-changes';
import { viewOfSite, type CreatedSiteView, type NewSite } from './site.dto';
import type { SiteEntity } from './site.entity';

/**
 * A site with its first policy and one key of each kind.
 * @param prepared The policy in effect, if it has secrets, plugins or addresses that had to be checked.
 */
export async function createSite(
  transaction: Sql,
  emit: Emit,
  box: SecretBox,
  { slug, name, url, preset, moderators }: NewSite,
  by: Actor,
  policy: PolicyDocument = {},
  prepared?: Policy,
): Promise<CreatedSiteView> {
  const [site] = await transaction.query<SiteEntity>(
    `INSERT INTO sites (slug, name, url, sequence, policy_version, created_at) VALUES ($1, $2, $3, 1, 1, now())
     ON CONFLICT DO NOTHING RETURNING *`,
    [slug, name ?? slug, url],
  );
  if (!site) throw new Problem(409, 'site_exists', `A site with the slug "${slug}" exists already.`);

  const document = { preset: preset ?? DEFAULT_PRESET, ...(moderators && { notifications: { moderators } }) };
  await storePolicyVersion(transaction, site, { ...document, ...policy }, by, prepared && (() => prepared));
  const issue = async (kind: KeyKind) =>
    (await storeNewKey(transaction, box, slug, { kind, name: null })).secret;
  const keys = {
    api_key: await issue('api'),
    akismet_key: await issue('akismet'),
    sso_secret: await issue('sso'),
  };
  emit(await siteConfigured(transaction, site, { change: 'created', by }));
  return { ...viewOfSite(site), ...keys };
}
