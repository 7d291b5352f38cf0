import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { PURGE_LANE, Tombstones } from '@moderato/tombstones';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';

/** An address is all that this service keeps of a comment's personal part. Its strike stays. */
@Controller()
export class PurgesConsumer {
  constructor(
    private readonly database: Database,
    private readonly tombstones: Tombstones,
  ) {}

  @EventPattern('comment.purged', PURGE_LANE)
  async onPurged(@Payload() events: DomainEvent<'comment.purged'>[]): Promise<void> {
    const ids = await this.tombstones.set(events);
    await this.database.query('DELETE FROM contacts WHERE comment_id = ANY ($1)', [ids]);
  }
}
