import { Database } from '@moderato/database';
import type { ErasureWork } from '@moderato/events';
import { IDS, PersonalData, type Erasure, type Expiry } from '@moderato/privacy';
import { Injectable } from '@nestjs/common';
import { Eraser } from '../archive/eraser';
import { expiries } from './expiries';
import { HOLDINGS } from './holdings';
import { SEARCHES } from './searches';
import { ABOUT_SUBJECTS, SINGLE_EVENTS, SUBJECT_KINDS } from './selections';

@Injectable()
export class AuditData extends PersonalData {
  readonly service = 'audit';
  readonly holdings = HOLDINGS;
  override readonly searches = SEARCHES;
  override readonly expiries: Expiry[];

  constructor(
    database: Database,
    private readonly eraser: Eraser,
  ) {
    super();
    this.expiries = expiries(database, eraser);
  }

  async erase(erasure: Erasure): Promise<ErasureWork['kept']> {
    const letters = { name: 'dead_letters', from: 'dead_letters' };
    await erasure.delete({ ...letters, of: 'dead_letters', where: `id = ANY (${IDS})` });
    for (const of of SUBJECT_KINDS)
      await erasure.delete({ ...letters, of, where: `key = ANY (${IDS}::text[])` });

    for (const { of, where } of [
      ...SUBJECT_KINDS.map((of) => ({ of, where: ABOUT_SUBJECTS })),
      ...SINGLE_EVENTS,
    ]) {
      await erasure.inBatches('archived_events', of, async (ids) => {
        const found = await erasure.query<{ id: string }>(
          `SELECT id FROM events WHERE ${where} AND personal IS NOT NULL`,
          ids,
        );
        return this.eraser.erase('personal', 'erasure', {
          where: 'id = ANY ($1)',
          parameters: [found.map(({ id }) => id)],
        });
      });
    }
    return {};
  }
}
