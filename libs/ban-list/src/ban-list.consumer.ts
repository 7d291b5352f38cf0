import { latestBy } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { CONFIGURATION_LANE } from '@moderato/messaging';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { BanList } from './ban-list';

@Controller()
export class BanListConsumer {
  constructor(
    private readonly database: Database,
    private readonly list: BanList,
  ) {}

  @EventPattern('ban.changed', CONFIGURATION_LANE)
  async onBansChanged(@Payload() events: DomainEvent<'ban.changed'>[]): Promise<void> {
    const bans = latestBy(
      events,
      ({ data }) => data.ban_id,
      (event, other) => event.data.sequence > other.data.sequence,
    );
    await this.database.query(
      `INSERT INTO known_bans SELECT * FROM json_populate_recordset(NULL::known_bans, $1)
       ON CONFLICT (ban_id) DO UPDATE
       SET (sequence, user_id, email, network, reason, until, lifted) = (excluded.sequence, excluded.user_id,
         excluded.email, excluded.network, excluded.reason, excluded.until, excluded.lifted)
       WHERE known_bans.sequence < excluded.sequence`,
      [JSON.stringify(bans.map(rowOf))],
    );
    this.list.refresh();
  }
}

/** Of a lifted ban, only enough is kept to know a stale event by. */
function rowOf({ site, data: { user_id, personal, ...ban } }: DomainEvent<'ban.changed'>): object {
  return { site, ...ban, ...(!ban.lifted && { user_id, ...personal }) };
}
