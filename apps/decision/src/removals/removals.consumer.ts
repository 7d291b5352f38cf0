import { latestBy } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { FOLLOW_UP_LANE } from '../cases/cases';
import { ENDED, Remover } from './remover';

/** Queues a ban's removal of past comments, once. Lifting the ban ends it, and restores nothing. */
@Controller()
export class RemovalsConsumer {
  constructor(
    private readonly database: Database,
    private readonly remover: Remover,
  ) {}

  @EventPattern('ban.changed', FOLLOW_UP_LANE)
  async onBansChanged(@Payload() events: DomainEvent<'ban.changed'>[]): Promise<void> {
    const bans = latestBy(
      events.filter(({ data }) => data.removes_comments),
      ({ data }) => data.ban_id,
      (event, other) => event.data.sequence > other.data.sequence,
    );
    if (bans.length === 0) return;
    await this.database.query(
      `INSERT INTO removals SELECT * FROM json_populate_recordset(NULL::removals, $1)
       ON CONFLICT (ban_id) DO UPDATE SET ${ENDED} WHERE excluded.due_at IS NULL`,
      [JSON.stringify(bans.map(rowOf))],
    );
    this.remover.wake();
  }
}

function rowOf({ site, traceparent, data }: DomainEvent<'ban.changed'>): object {
  const { ban_id, by, user_id, until, lifted, personal } = data;
  const job = { user_id, email: personal.email, network: personal.network, due_at: '-infinity' };
  return { ban_id, site, banned_by: by, until, queued_at: new Date(), traceparent, ...(!lifted && job) };
}
