import type { Sql } from '@moderato/database';
import { createEvent, type Actor } from '@moderato/events';
import type { Emit } from '@moderato/messaging';
import { contactsOf } from '../contacts/contacts';
import { BanEntity, isActiveAt } from './ban.entity';

/** Every change to bans within one transaction, each with its event. */
export class BanLedger {
  constructor(
    private readonly transaction: Sql,
    private readonly emit: Emit,
  ) {}

  async issue(bans: BanEntity[]): Promise<void> {
    if (bans.length === 0) return;
    await this.transaction.query('INSERT INTO bans SELECT * FROM json_populate_recordset(NULL::bans, $1)', [
      JSON.stringify(bans),
    ]);
    await this.announce(bans, 'created');
  }

  /** Passes over those that have ended, and returns the others. */
  async lift(ids: string[], by: Actor): Promise<BanEntity[]> {
    if (ids.length === 0) return [];
    const lifted = await this.transaction.query<BanEntity>(
      `UPDATE bans SET sequence = sequence + 1, until = $2, lifted_by = $3
       WHERE id = ANY ($1) AND ${isActiveAt('$2')} RETURNING *`,
      [ids, new Date(), by],
    );
    await this.announce(lifted, 'lifted');
    return lifted;
  }

  async delete(ban: BanEntity, by: Actor): Promise<void> {
    await this.transaction.entities.delete(BanEntity, { id: ban.id });
    const now = new Date();
    const until = ban.until && ban.until < now ? ban.until : now;
    await this.announce(
      [Object.assign(ban, { sequence: ban.sequence + 1, until, lifted_by: by })],
      'deleted',
    );
  }

  private async announce(bans: BanEntity[], change: 'created' | 'lifted' | 'deleted'): Promise<void> {
    const contactOf = await contactsOf(this.transaction, bans);
    for (const ban of bans) {
      const { id, site, sequence, user_id, shadow, comment_id, email, network, reason } = ban;
      const data = {
        ban_id: id,
        sequence,
        change,
        by: ban.lifted_by ?? ban.created_by,
        user_id,
        shadow,
        removes_comments: ban.remove_comments,
        comment_id,
        since: ban.created_at.toISOString(),
        until: ban.until?.toISOString() ?? null,
        lifted: ban.lifted_by !== null,
        // Nobody is to be told of a shadow ban.
        personal: { email, network, reason, contact: shadow ? null : contactOf(ban) },
      };
      this.emit(createEvent('ban', 'ban.changed', { site, subject: id, data }));
    }
  }
}
