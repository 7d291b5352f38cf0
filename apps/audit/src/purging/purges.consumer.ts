import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { EventServer } from '@moderato/messaging';
import { PURGE_LANE, Tombstones } from '@moderato/tombstones';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { Eraser } from '../archive/eraser';

/** The archive keeps that a comment was there and what became of it, and loses its text and its author. */
@Controller()
export class PurgesConsumer {
  constructor(
    private readonly database: Database,
    private readonly tombstones: Tombstones,
    private readonly eraser: Eraser,
    private readonly events: EventServer,
  ) {}

  @EventPattern('comment.purged', PURGE_LANE)
  async onPurged(@Payload() events: DomainEvent<'comment.purged'>[]): Promise<void> {
    const ids = await this.tombstones.set(events);
    await this.database.query('DELETE FROM dead_letters WHERE key = ANY ($1)', [ids]);
    await this.eraser.erase('personal', 'comment.purged', { where: 'subject = ANY ($1)', parameters: [ids] });
    await this.events.forget(ids);
  }
}
