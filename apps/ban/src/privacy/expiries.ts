import type { Database } from '@moderato/database';
import type { Outbox } from '@moderato/messaging';
import { addressExpiry, BATCH_SIZE, type Expiry } from '@moderato/privacy';
import { BanLedger } from '../bans/ban-ledger';

/** A pending appeal needs its address, to find the bans that approving it lifts. */
const OF_APPEALS = `
  UPDATE appeals SET ip = NULL, matter = 'appeal:' || id WHERE id = ANY (ARRAY(
    SELECT id FROM appeals WHERE site = $1 AND created_at < $2 AND ip IS NOT NULL AND status <> 'pending'
    LIMIT ${BATCH_SIZE} FOR UPDATE SKIP LOCKED
  )) RETURNING 1`;

export function expiries(database: Database, outbox: Outbox): Expiry[] {
  const forgetEnded = (which: string, site: string, before: Date) =>
    outbox.transaction(async (transaction, emit) => {
      const statement = `SELECT id FROM bans WHERE site = $1 AND until < $2 AND ${which} LIMIT ${BATCH_SIZE}`;
      const ended = await transaction.query<{ id: string }>(statement, [site, before]);
      return (
        ended.length > 0 && (await new BanLedger(transaction, emit).forget(ended.map(({ id }) => id))) > 0
      );
    });
  return [
    addressExpiry(database, OF_APPEALS),
    { after: 'ip_days', expire: (site, before) => forgetEnded('network IS NOT NULL', site, before) },
    { after: 'nothing', expire: (site, now) => forgetEnded('outlives_erasure', site, now) },
  ];
}
