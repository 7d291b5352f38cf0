import { Database } from '@moderato/database';
import type { ErasureWork } from '@moderato/events';
import { Outbox } from '@moderato/messaging';
import { PersonalData, type Erasure, type Expiry } from '@moderato/privacy';
import { Injectable } from '@nestjs/common';
import { BanLedger } from '../bans/ban-ledger';
import { expiries } from './expiries';
import { BANS, BANS_ACROSS_SITES, RECORDS, SEARCHES } from './holdings';

/** A ban that is in force stays until it ends, or asking for an erasure would be a way out of it. */
@Injectable()
export class BanData extends PersonalData {
  readonly service = 'ban';
  readonly holdings = [BANS, BANS_ACROSS_SITES, ...RECORDS];
  override readonly searches = SEARCHES;
  override readonly expiries: Expiry[];

  constructor(
    database: Database,
    private readonly outbox: Outbox,
  ) {
    super();
    this.expiries = expiries(database, outbox);
  }

  async erase(erasure: Erasure): Promise<ErasureWork['kept']> {
    // The bans first: one that has lost its strikes, and does not say why, would be lifted as unfounded.
    await erasure.inBatches(BANS.name, 'bans', (ids) =>
      this.outbox.transaction(async (transaction, emit) => {
        const ledger = new BanLedger(transaction, emit);
        const ended = await ledger.forget(ids);
        await ledger.strip(ids);
        return ended;
      }),
    );
    for (const records of RECORDS) await erasure.delete(records);
    return erasure.kept({ ...BANS, name: 'active_bans' }, BANS_ACROSS_SITES);
  }
}
