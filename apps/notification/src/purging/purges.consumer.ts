import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { PURGE_LANE, Tombstones } from '@moderato/tombstones';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { Mailer } from '../mail/mailer';

const BY_ID = ['standings', 'quotes', 'announcements'];
const BY_COMMENT_ID = ['subscriptions', 'webhook_deliveries'];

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
      for (const table of BY_ID) await transaction.query(`DELETE FROM ${table} WHERE id = ANY ($1)`, [ids]);
      for (const table of BY_COMMENT_ID)
        await transaction.query(`DELETE FROM ${table} WHERE comment_id = ANY ($1)`, [ids]);
      const query = 'DELETE FROM deliveries WHERE comment_id = ANY ($1) RETURNING mail_id';
      for (const { mail_id } of await transaction.query<{ mail_id: string | null }>(query, [ids]))
        if (mail_id) await this.mailer.forget(mail_id);
    });
  }
}
