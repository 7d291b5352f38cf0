import { latestBy } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { CONFIGURATION_LANE } from '@moderato/messaging';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';

@Controller()
export class BanListConsumer {
  constructor(private readonly database: Database) {}

  @EventPattern('ban.changed', CONFIGURATION_LANE)
  async onBansChanged(@Payload() events: DomainEvent<'ban.changed'>[]): Promise<void> {
    const bans = latestBy(
      events.map(({ site, data }) => ({ site, ...data, ...data.personal })),
      (ban) => ban.ban_id,
      (ban, other) => ban.sequence > other.sequence,
    );
    await this.database.query(
      `INSERT INTO known_bans SELECT * FROM json_populate_recordset(NULL::known_bans, $1)
       ON CONFLICT (ban_id) DO UPDATE
       SET sequence = excluded.sequence, reason = excluded.reason, until = excluded.until, lifted = excluded.lifted
       WHERE known_bans.sequence < excluded.sequence`,
      [JSON.stringify(bans)],
    );
  }
}
