import { Database } from '@moderato/database';
import type { ErasureWork } from '@moderato/events';
import { BATCH_SIZE, IDS, PersonalData, type Erasure, type Rows } from '@moderato/privacy';
import { Injectable } from '@nestjs/common';
import { Mailer } from '../mail/mailer';
import { HOLDINGS, MAIL_ABOUT_THEM, MAIL_TO_THEM, OF_THEIR_MATTERS, SUBSCRIPTIONS } from './holdings';

const BY_ID = ['standings', 'quotes', 'announcements'];
const BY_COMMENT_ID = { subscriptions: 'subscriptions_to_replies', webhook_deliveries: 'webhooks' };

@Injectable()
export class NotificationData extends PersonalData {
  readonly service = 'notification';
  readonly holdings = HOLDINGS;

  constructor(
    private readonly database: Database,
    private readonly mailer: Mailer,
  ) {
    super();
  }

  async erase(erasure: Erasure): Promise<ErasureWork['kept']> {
    for (const from of BY_ID)
      await erasure.delete({ name: from, of: 'comments', from, where: `id = ANY (${IDS})` });
    for (const [from, name] of Object.entries(BY_COMMENT_ID))
      await erasure.delete({ name, of: 'comments', from, where: `comment_id = ANY (${IDS})` });
    for (const webhooks of OF_THEIR_MATTERS) await erasure.delete(webhooks);
    for (const mail of MAIL_ABOUT_THEM) await this.dropMail(erasure, mail);

    // Their subscriptions bring no more mail from here on, and still say which addresses are theirs.
    await erasure.query(`UPDATE subscriptions SET confirmed_at = NULL WHERE ${SUBSCRIPTIONS.where}`);
    await this.dropMail(erasure, MAIL_TO_THEM);
    await erasure.delete(SUBSCRIPTIONS);
    return {};
  }

  /** A mail that is being sent may write its file yet, so the file goes once that is over. */
  private dropMail(erasure: Erasure, { of, where }: Rows): Promise<void> {
    const batch = `SELECT id, mail_id FROM deliveries WHERE ${where} ${of === 'person' ? `LIMIT ${BATCH_SIZE}` : ''}`;
    const inHand = 'SELECT FROM deliveries WHERE id = ANY ($1) AND is_claimed AND due_at > now()';
    return erasure.inBatches('mail', of, async (ids) => {
      let count = 0;
      await erasure.until('a mail has been sent', () =>
        this.database.transaction(async (transaction) => {
          const rows = await erasure.query<{ id: string; mail_id: string | null }>(
            `${batch} FOR UPDATE`,
            ids,
            transaction,
          );
          const mails = [...new Set(rows.flatMap(({ mail_id }) => mail_id ?? []))];
          if ((await transaction.query(inHand, [mails])).length > 0) return false;
          await transaction.query('DELETE FROM deliveries WHERE id = ANY ($1)', [rows.map(({ id }) => id)]);
          for (const id of mails) await this.mailer.forget(id);
          count = rows.length;
          return true;
        }),
      );
      return count;
    });
  }
}
