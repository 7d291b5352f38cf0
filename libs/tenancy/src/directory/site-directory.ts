import { FreshCache } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import type { KeyKind } from '@moderato/events';
import { CONFIGURATION_LANE, EventServer, Outage } from '@moderato/messaging';
import { policySchema, type Policy } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { hashKey } from '../secrets/keys';
import { matchesOperatorToken } from '../secrets/operator-token';
import { BRIEFLY, CATCH_UP_MS, orAfterCatchingUp } from './freshness';

export interface Site {
  slug: string;
  name: string;
  url: string | null;
  policyVersion: number;
  policy: Policy;
}

interface KnownKey {
  site: string;
  kind: KeyKind;
  expires_at: Date | null;
}

interface SsoKey {
  sealed_secret: string;
  expires_at: Date | null;
}

const isInUse = ({ expires_at }: KnownKey | SsoKey) => expires_at === null || expires_at > new Date();

/** A service's own copy of sites, keys and policies. */
@Injectable()
export class SiteDirectory {
  private readonly sites = new FreshCache((slug) => this.loadSite(slug), BRIEFLY);
  private readonly keys = new FreshCache((hash) => this.loadKey(hash), BRIEFLY);
  private readonly ssoKeys = new FreshCache((slug) => this.loadSsoKeys(slug), BRIEFLY);
  private readonly operatorHash = new FreshCache(() => this.loadOperatorHash(), BRIEFLY);
  // A version never changes, so it is kept as long as it is used.
  private readonly policies = new FreshCache((name) => this.loadPolicy(name), { maxEntries: 2000 });
  private readonly checkedTokens = new LRUCache<string, Promise<boolean>>({ max: 1000 });

  constructor(
    private readonly database: Database,
    private readonly events: EventServer,
  ) {}

  site(slug: string): Promise<Site | undefined> {
    return orAfterCatchingUp(this.events, () => this.sites.get(slug));
  }

  async slugs(): Promise<string[]> {
    const sites = await this.database.query<{ slug: string }>('SELECT slug FROM known_sites ORDER BY slug');
    return sites.map(({ slug }) => slug);
  }

  async all(): Promise<Site[]> {
    const sites: (Site | undefined)[] = [];
    for (const slug of await this.slugs()) sites.push(await this.sites.get(slug));
    return sites.filter((site) => site !== undefined);
  }

  async siteOfKey(key: string, kind: KeyKind): Promise<Site | undefined> {
    const known = await orAfterCatchingUp(this.events, () => this.keys.get(hashKey(key)));
    if (known?.kind !== kind || !isInUse(known)) return undefined;
    return this.site(known.site);
  }

  /** Newest first, which most tokens are signed with. */
  async sealedSsoSecrets(slug: string): Promise<string[]> {
    const keys = (await this.ssoKeys.get(slug)) ?? [];
    return keys.filter(isInUse).map(({ sealed_secret }) => sealed_secret);
  }

  async isOperatorToken(token: string): Promise<boolean> {
    return (
      (await orAfterCatchingUp(
        this.events,
        async () => (await this.checkOperatorToken(token)) || undefined,
      )) ?? false
    );
  }

  /** For event handlers: the version that an event names, which may still be on its way to this service. */
  async policyAt(slug: string, version: number): Promise<Policy> {
    const name = `${version}@${slug}`;
    const known = await this.policies.get(name);
    if (known) return known;
    const caughtUp = await this.events.catchUp(CONFIGURATION_LANE, CATCH_UP_MS);
    const arrived = await this.policies.get(name);
    if (arrived) return arrived;
    throw new (caughtUp ? Error : Outage)(`Version ${version} of the policy of site "${slug}" is not known.`);
  }

  refresh(): void {
    for (const cache of [this.sites, this.keys, this.ssoKeys, this.operatorHash]) cache.clear();
  }

  private async checkOperatorToken(token: string): Promise<boolean> {
    const hash = await this.operatorHash.get('');
    if (hash === undefined) return false;
    const attempt = hashKey(hash + token);
    const checking = this.checkedTokens.get(attempt) ?? matchesOperatorToken(token, hash);
    this.checkedTokens.set(attempt, checking);
    return checking;
  }

  private async loadSite(slug: string): Promise<Site | undefined> {
    const [site] = await this.database.query<Omit<Site, 'policy'>>(
      'SELECT slug, name, url, policy_version AS "policyVersion" FROM known_sites WHERE slug = $1',
      [slug],
    );
    return site && { ...site, policy: await this.policyAt(slug, site.policyVersion) };
  }

  private async loadKey(hash: string): Promise<KnownKey | undefined> {
    const query = 'SELECT site, kind, expires_at FROM known_keys WHERE hash = $1';
    return (await this.database.query<KnownKey>(query, [hash]))[0];
  }

  private loadSsoKeys(slug: string): Promise<SsoKey[]> {
    return this.database.query<SsoKey>(
      "SELECT sealed_secret, expires_at FROM known_keys WHERE site = $1 AND kind = 'sso' ORDER BY id DESC",
      [slug],
    );
  }

  private async loadOperatorHash(): Promise<string | undefined> {
    const [row] = await this.database.query<{ token_hash: string }>('SELECT token_hash FROM known_operator');
    return row?.token_hash;
  }

  private async loadPolicy(name: string): Promise<Policy | undefined> {
    const at = name.indexOf('@');
    const [row] = await this.database.query<{ policy: unknown }>(
      'SELECT policy FROM known_policies WHERE version = $1 AND site = $2',
      [name.slice(0, at), name.slice(at + 1)],
    );
    return row && policySchema.parse(row.policy);
  }
}
