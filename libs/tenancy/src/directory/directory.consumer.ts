import { Database, type Sql } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { CONFIGURATION_LANE } from '@moderato/messaging';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { SiteDirectory } from './site-directory';

@Controller()
export class DirectoryConsumer {
  constructor(
    private readonly database: Database,
    private readonly directory: SiteDirectory,
  ) {}

  @EventPattern('site.configured', CONFIGURATION_LANE)
  async onSitesConfigured(@Payload() events: DomainEvent<'site.configured'>[]): Promise<void> {
    await this.database.transaction(async (transaction) => {
      for (const event of events) await storeSite(transaction, event);
    });
    this.directory.refresh();
  }

  @EventPattern('operator.configured', CONFIGURATION_LANE)
  async onOperatorConfigured(@Payload() events: DomainEvent<'operator.configured'>[]): Promise<void> {
    for (const { data } of events) {
      await this.database.query(
        `INSERT INTO known_operator (sequence, token_hash) VALUES ($1, $2)
         ON CONFLICT (only_row) DO UPDATE SET sequence = $1, token_hash = $2 WHERE known_operator.sequence < $1`,
        [data.sequence, data.token_hash],
      );
    }
    this.directory.refresh();
  }
}

async function storeSite(transaction: Sql, { site, data }: DomainEvent<'site.configured'>): Promise<void> {
  // Even a stale event may bring a policy version that some comment was submitted under.
  await transaction.query('INSERT INTO known_policies VALUES ($1, $2, $3) ON CONFLICT DO NOTHING', [
    site,
    data.policy_version,
    JSON.stringify(data.policy),
  ]);
  const changed = await transaction.query(
    `INSERT INTO known_sites VALUES ($1, $2, $3, $4, $5)
     ON CONFLICT (slug) DO UPDATE SET sequence = $2, name = $3, url = $4, policy_version = $5
     WHERE known_sites.sequence < $2
     RETURNING slug`,
    [site, data.sequence, data.name, data.url, data.policy_version],
  );
  if (changed.length === 0) return;

  await transaction.query('DELETE FROM known_keys WHERE site = $1', [site]);
  await transaction.query(
    `INSERT INTO known_keys
     SELECT hash, id, $1, kind, expires_at, sealed_secret FROM json_populate_recordset(NULL::known_keys, $2)`,
    [site, JSON.stringify(data.keys)],
  );
}
