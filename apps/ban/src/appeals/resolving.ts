import type { Sql } from '@moderato/database';
import { ALL_SITES, type Actor } from '@moderato/events';
import { invalid, Problem } from '@moderato/http';
import { Outbox, type Emit } from '@moderato/messaging';
import { SiteDirectory } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { BanLedger } from '../bans/ban-ledger';
import { bansCovering } from '../bans/ban-search';
import { recordPardon } from '../decisions/steps';
import { lockStrikes, recountStrikes } from '../strikes/recount';
import { appealChanged } from './appeal-changed';
import type { Resolution } from './appeal.dto';
import { AppealEntity } from './appeal.entity';
import { Appeals } from './appeals';

@Injectable()
export class Resolving {
  constructor(
    private readonly appeals: Appeals,
    private readonly directory: SiteDirectory,
    private readonly outbox: Outbox,
  ) {}

  /** Repeating an answer changes nothing. */
  async resolve(slugs: string[], id: string, resolution: Resolution, by: Actor): Promise<AppealEntity> {
    const status = resolution.action === 'approve' ? 'approved' : 'rejected';
    const reason = resolution.reason?.trim() ? resolution.reason : null;
    if (status === 'rejected' && reason === null) {
      throw invalid([{ pointer: '/reason', detail: 'is required to reject, since the person is told why' }]);
    }
    const { site: slug } = await this.appeals.get(slugs, id);
    const site = await this.directory.site(slug);

    return this.outbox.transaction(async (transaction, emit) => {
      await lockStrikes(transaction, [slug]);
      const appeal = await transaction.entities.findOneByOrFail(AppealEntity, { id });
      if (appeal.status === status) return appeal;
      if (appeal.status !== 'pending') {
        throw new Problem(409, 'already_resolved', `The appeal has been ${appeal.status} already.`);
      }
      if (status === 'approved') {
        if (appeal.comment_id !== null) {
          await recordPardon(transaction, appeal.comment_id);
          await recountStrikes(transaction, emit, [appeal.comment_id], [site]);
        }
        await liftBans(transaction, emit, appeal, by);
      }
      const answer = {
        sequence: appeal.sequence + 1,
        status,
        reason,
        resolved_at: new Date(),
        resolved_by: by,
      };
      await transaction.entities.save(Object.assign(appeal, answer));
      emit(await appealChanged(transaction, appeal));
      return appeal;
    });
  }
}

async function liftBans(transaction: Sql, emit: Emit, appeal: AppealEntity, by: Actor): Promise<void> {
  const [bans = []] = await bansCovering(transaction, [appeal]);
  const own = bans.filter(({ site }) => site !== ALL_SITES).map(({ id }) => id);
  if (appeal.comment_id === null && own.length === 0 && bans.some(({ shadow }) => !shadow)) {
    const detail =
      'Only a ban across sites stops them. The operator must lift it before this can be approved.';
    throw new Problem(409, 'banned_across_sites', detail);
  }
  await new BanLedger(transaction, emit).lift(own, by);
}
