import { Database } from '@moderato/database';
import { EVENT_TYPES, type DomainEvent } from '@moderato/events';
import { EventBatchContext } from '@moderato/messaging';
import { isPurged } from '@moderato/tombstones';
import { Controller } from '@nestjs/common';
import { Ctx, EventPattern } from '@nestjs/microservices';

@Controller()
export class ArchiveConsumer {
  constructor(private readonly database: Database) {}

  @EventPattern(EVENT_TYPES)
  async onAnyEvent(@Ctx() { deliveries }: EventBatchContext): Promise<void> {
    await this.database.query(
      `INSERT INTO events (id, type, site, subject, time, event, personal)
       SELECT id, type, site, subject, time, event, CASE WHEN NOT ${isPurged('given.subject')} THEN personal END
       FROM json_populate_recordset(NULL::events, $1) AS given
       ON CONFLICT DO NOTHING`,
      [JSON.stringify(deliveries.map(({ event, record }) => rowOf(event, record.value)))],
    );
  }
}

/** From the record, so that fields of a later release are kept. The personal part stands apart, to be erasable. */
function rowOf({ id, type, site, subject, time }: DomainEvent, record: string): object {
  const { data, ...envelope } = JSON.parse(record) as { data: { personal?: unknown } };
  const { personal, ...rest } = data;
  return { id, type, site, subject, time, event: { ...envelope, data: rest }, personal };
}
