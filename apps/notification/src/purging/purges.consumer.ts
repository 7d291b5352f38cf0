import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { PURGE_LANE, Tombstones } from '@moderato/tombstones';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { Mailer } from '../mail/mailer';

@Controller()
export class PurgesConsumer {
  constructor(
    private readonly database: Database,
    private readonly tombstones: Tombstones,
    private readonly mailer: Mailer,
  ) {}

  @EventPattern('comment.purged', PURGE_LANE)
  async onPurged(@Payload() events: DomainEvent<'comment.purged'>[]): Promise<void> {
    const ids = await this.tombstones.set(events);
    await this.database.transaction(async (transaction) => {
      const query = 'DELETE FROM deliveries WHERE comment_id = ANY ($1) RETURNING id';
      for (const { id } of await transaction.query<{ id: string }>(query, [ids]))
        await this.mailer.forget(id);
    });
  }
}
