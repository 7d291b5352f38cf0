import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { PURGE_LANE, Tombstones } from '@moderato/tombstones';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';

@Controller()
export class PurgesConsumer {
  constructor(
    private readonly database: Database,
    private readonly tombstones: Tombstones,
  ) {}

  @EventPattern('comment.purged', PURGE_LANE)
  async onPurged(@Payload() events: DomainEvent<'comment.purged'>[]): Promise<void> {
    await this.database.query(
      `WITH jobs AS (DELETE FROM slow_jobs WHERE comment_id = ANY ($1))
       DELETE FROM scorings WHERE comment_id = ANY ($1)`,
      [await this.tombstones.set(events)],
    );
  }
}
