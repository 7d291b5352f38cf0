import { FreshCache } from '@moderato/concurrency';
import { Database, type Sql } from '@moderato/database';
import { newId } from '@moderato/events';
import { invalid, notFound, Problem } from '@moderato/http';
import { Outbound } from '@moderato/outbound';
import { SecretBox } from '@moderato/secrets';
import { Injectable } from '@nestjs/common';
import { randomBytes } from 'node:crypto';
import { shownUrl, viewOfEndpoint, type Endpoint, type WebhookWithSecret } from './endpoint';
import type { NewWebhook, SecretRotation, WebhookChanges } from './endpoint.dto';

const MAX_PER_SITE = 20;
const DEFAULT_GRACE_SECONDS = 86_400;

const newSecret = () => `whsec_${randomBytes(32).toString('base64')}`;

@Injectable()
export class Endpoints {
  private readonly recent = new FreshCache((site) => this.of(site), { maxAgeMs: 400, maxEntries: 20_000 });

  constructor(
    private readonly database: Database,
    private readonly secrets: SecretBox,
    private readonly outbound: Outbound,
  ) {}

  of(site: string, sql: Sql = this.database): Promise<Endpoint[]> {
    return sql.query('SELECT * FROM webhooks WHERE site = $1 ORDER BY id', [site]);
  }

  /** For event handlers. A change made on another instance shows within a second. */
  async enabledOn(site: string): Promise<Endpoint[]> {
    return ((await this.recent.get(site)) ?? []).filter(({ disabled_by }) => disabled_by === null);
  }

  find(site: string, id: string): Promise<Endpoint[]> {
    return this.database.query('SELECT * FROM webhooks WHERE site = $1 AND id = $2', [site, id]);
  }

  async get(site: string, id: string): Promise<Endpoint> {
    return found(await this.find(site, id));
  }

  async create(site: string, { url, events, name, ...given }: NewWebhook): Promise<WebhookWithSecret> {
    this.refuseUncallable(url);
    const kind = given.kind ?? 'standard';
    const secret = kind === 'standard' ? newSecret() : null;
    const sealed = [this.secrets.seal(site, url), secret && this.secrets.seal(site, secret)];
    const created = await this.database.transaction(async (transaction) => {
      await transaction.query('SELECT pg_advisory_xact_lock(hashtext($1))', [`webhooks of ${site}`]);
      if ((await this.of(site, transaction)).length >= MAX_PER_SITE) {
        throw new Problem(409, 'too_many_webhooks', `A site can have ${MAX_PER_SITE} webhooks.`);
      }
      return transaction.query<Endpoint>(
        `INSERT INTO webhooks (id, site, kind, name, events, shown_url, created_at, sealed_url, sealed_secret)
         VALUES ($1, $2, $3, nullif(trim($4), ''), $5, $6, $7, $8, $9) RETURNING *`,
        [newId(), site, kind, name, [...new Set(events)], shownUrl(kind, url), new Date(), ...sealed],
      );
    });
    return { ...viewOfEndpoint(this.changed(created)), secret };
  }

  async update(site: string, id: string, { url, events, name, enabled }: WebhookChanges): Promise<Endpoint> {
    const { kind } = await this.get(site, id);
    if (url) this.refuseUncallable(url);
    const address = [url && this.secrets.seal(site, url), url && shownUrl(kind, url)];
    return this.changed(
      await this.database.query(
        `UPDATE webhooks
         SET sealed_url = coalesce($2, sealed_url), shown_url = coalesce($3, shown_url),
             events = coalesce($4, events), name = nullif(trim(coalesce($5, name)), ''),
             disabled_by = CASE $6::boolean WHEN true THEN NULL WHEN false THEN 'admin' ELSE disabled_by END,
             paused_until = CASE WHEN $6 OR $2 IS NOT NULL THEN NULL ELSE paused_until END
         WHERE id = $1 RETURNING *`,
        [id, ...address, events && [...new Set(events)], name, enabled],
      ),
    );
  }

  async rotate(site: string, id: string, { grace_seconds }: SecretRotation): Promise<WebhookWithSecret> {
    if ((await this.get(site, id)).kind !== 'standard') {
      throw new Problem(409, 'not_signed', 'Slack and Discord webhooks have no secret but their URL.');
    }
    const secret = newSecret();
    const until = new Date(Date.now() + (grace_seconds ?? DEFAULT_GRACE_SECONDS) * 1000);
    const rotated = await this.database.query<Endpoint>(
      `UPDATE webhooks SET sealed_secret = $2, sealed_old_secret = sealed_secret, old_secret_until = $3
       WHERE id = $1 RETURNING *`,
      [id, this.secrets.seal(site, secret), until],
    );
    return { ...viewOfEndpoint(this.changed(rotated)), secret };
  }

  async remove(site: string, id: string): Promise<Endpoint> {
    const query = 'DELETE FROM webhooks WHERE site = $1 AND id = $2 RETURNING *';
    return this.changed(await this.database.query(query, [site, id]));
  }

  /** Like `pause`, it does nothing if the URL has been replaced since the request went out. */
  async markGone({ id, sealed_url }: Endpoint): Promise<void> {
    const query = `UPDATE webhooks SET disabled_by = 'gone' WHERE id = $1 AND sealed_url = $2`;
    await this.database.query(query, [id, sealed_url]);
    this.recent.clear();
  }

  async pause({ id, sealed_url }: Endpoint, seconds: number): Promise<void> {
    await this.database.query(
      `UPDATE webhooks SET paused_until = greatest(paused_until, now() + make_interval(secs => $3))
       WHERE id = $1 AND sealed_url = $2`,
      [id, sealed_url, seconds],
    );
  }

  private refuseUncallable(url: string): void {
    const detail = this.outbound.refusalOf(url);
    if (detail) throw invalid([{ pointer: '/url', detail }]);
  }

  private changed(rows: Endpoint[]): Endpoint {
    this.recent.clear();
    return found(rows);
  }
}

function found([endpoint]: Endpoint[]): Endpoint {
  if (!endpoint) throw notFound('webhook');
  return endpoint;
}
