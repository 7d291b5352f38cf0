import { Database } from '@moderato/database';
import type { ErasureWork } from '@moderato/events';
import { PersonalData, type Erasure, type Expiry, type Search } from '@moderato/privacy';
import { Injectable } from '@nestjs/common';
import { dropComments } from '../purging/drop-comments';
import { VerdictWaits } from '../verdicts/verdict-waits';
import { expiries } from './expiries';
import { HOLDINGS, OWNED_TARGETS, REPORTS } from './holdings';
import { THEIR_COMMENTS } from './identify';
import { resetPoints, withdrawReactions } from './reactions-and-points';

@Injectable()
export class IntakeData extends PersonalData {
  readonly service = 'intake';
  readonly holdings = HOLDINGS;
  override readonly searches: Search[] = [
    { of: 'person', finds: 'comments', id: 'id', from: 'comments', where: THEIR_COMMENTS },
  ];
  override readonly expiries: Expiry[];

  constructor(
    private readonly database: Database,
    private readonly waits: VerdictWaits,
  ) {
    super();
    this.expiries = expiries(database);
  }

  async erase(erasure: Erasure): Promise<ErasureWork['kept']> {
    const { database } = this;
    await erasure.inBatches('comments', 'comments', (ids) => {
      const comments = ids.map((id) => ({ id, site: erasure.site }));
      this.waits.forget(ids);
      return database.transaction((transaction) => dropComments(transaction, comments));
    });
    await erasure.inBatches('reactions', 'person', () =>
      database.transaction((transaction) => withdrawReactions(transaction, erasure)),
    );
    await erasure.delete(REPORTS);
    await database.transaction((transaction) => resetPoints(transaction, erasure));
    return erasure.kept(OWNED_TARGETS);
  }
}
