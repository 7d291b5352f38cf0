import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { EventServer } from '@moderato/messaging';
import { PURGE_LANE, Tombstones } from '@moderato/tombstones';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';

/** The archive keeps that a comment was there and what became of it, and loses its text and its author. */
@Controller()
export class PurgesConsumer {
  constructor(
    private readonly database: Database,
    private readonly tombstones: Tombstones,
    private readonly events: EventServer,
  ) {}

  @EventPattern('comment.purged', PURGE_LANE)
  async onPurged(@Payload() events: DomainEvent<'comment.purged'>[]): Promise<void> {
    const ids = await this.tombstones.set(events);
    await this.database.query(
      `WITH letters AS (DELETE FROM dead_letters WHERE key = ANY ($1))
       UPDATE events SET personal = NULL WHERE subject = ANY ($1) AND personal IS NOT NULL`,
      [ids],
    );
    await this.events.forget(ids);
  }
}
