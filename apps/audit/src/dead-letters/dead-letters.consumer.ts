import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { isPurged, withoutErased } from '@moderato/tombstones';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { KnownErasures } from '../privacy/known-erasures';

@Controller()
export class DeadLettersConsumer {
  constructor(
    private readonly database: Database,
    private readonly erasures: KnownErasures,
  ) {}

  /** A record that fails in the same consumer again, while its letter is open, gets no second one. */
  @EventPattern('event.dead-lettered', { lane: 'dead-letters' })
  async onDeadLettered(@Payload() events: DomainEvent<'event.dead-lettered'>[]): Promise<void> {
    await this.erasures.read();
    const letters = (await withoutErased(this.database, events)).map(
      ({ id, time, data: { personal, ...letter } }) => ({
        id,
        ...letter,
        ...personal,
        failed_at: time,
        state: 'open',
      }),
    );
    await this.database.query(
      `INSERT INTO dead_letters SELECT * FROM json_populate_recordset(NULL::dead_letters, $1) AS given
       WHERE NOT ${isPurged('given.key')} ON CONFLICT DO NOTHING`,
      [JSON.stringify(letters)],
    );
  }
}
