import type { Sql } from '@moderato/database';
import { createEvent, type Actor } from '@moderato/events';
import type { Emit } from '@moderato/messaging';
import { contactsOf } from '../contacts/contacts';
import { BY_POLICY } from '../strikes/review';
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

  /** Deletes bans that have ended, and has every copy of them blanked. Returns how many there were. */
  async forget(ids: string[]): Promise<number> {
    const ended = await this.transaction.query<BanEntity>(
      `DELETE FROM bans WHERE id = ANY ($1) AND NOT (${isActiveAt('$2')}) RETURNING *`,
      [ids, new Date()],
    );
    const blank = { user_id: null, email: null, network: null, reason: '', lifted_by: BY_POLICY };
    await this.announce(
      ended.map((ban) => Object.assign(ban, blank, { sequence: ban.sequence + 1 })),
      'erased',
    );
    return ended.length;
  }

  /** For bans that must outlive an erasure: they go on naming the person, and say nothing else about them. */
  async strip(ids: string[]): Promise<void> {
    const stripped = await this.transaction.query<BanEntity>(
      `UPDATE bans SET sequence = sequence + 1, reason = $2, outlives_erasure = true
       WHERE id = ANY ($1) AND NOT outlives_erasure RETURNING *`,
      [ids, 'The reason has been erased.'],
    );
    await this.announce(stripped, 'erased');
  }

  private async announce(
    bans: BanEntity[],
    change: 'created' | 'lifted' | 'deleted' | 'erased',
  ): Promise<void> {
    const contactOf = await contactsOf(this.transaction, bans);
    for (const ban of bans) {
      const { id, site, sequence, user_id, shadow, comment_id, email, network, reason } = ban;
      const data = {
        ban_id: id,
        sequence,
        change,
        by: change === 'erased' ? BY_POLICY : (ban.lifted_by ?? ban.created_by),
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
