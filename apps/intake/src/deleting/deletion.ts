import type { Sql } from '@moderato/database';
import type { Actor } from '@moderato/events';
import { Outbox, type Emit } from '@moderato/messaging';
import { Background, type BackgroundJob } from '@moderato/service';
import { Injectable } from '@nestjs/common';
import { VerdictWaits } from '../verdicts/verdict-waits';
import { cascade } from './cascade';
import { DOOMED_COLUMNS, erase, type Doomed } from './erase';

const MAX_STEPS_IN_REQUEST = 10;
const LOOK_EVERY_MS = 5000;

type Erased = Awaited<ReturnType<typeof cascade>>;

/** Deletes comments with all below them. What a request leaves, by its size or by a crash, is finished in the background. */
@Injectable()
export class Deletion {
  private readonly finishing: BackgroundJob;

  constructor(
    private readonly outbox: Outbox,
    private readonly waits: VerdictWaits,
    background: Background,
  ) {
    this.finishing = background.add({
      step: async () => {
        const { erased, isDone } = await this.commit((transaction, emit) => cascade(transaction, emit, null));
        return !isDone && erased.length > 0;
      },
      restMs: LOOK_EVERY_MS,
      warning: 'Cannot delete the replies to a deleted comment; trying again',
    });
  }

  /** Returns those of the ids that the site has, deleted now or earlier. */
  async delete(site: string, ids: string[], actor: Actor): Promise<string[]> {
    const first = await this.commit(async (transaction, emit) => {
      const named = await transaction.query<Omit<Doomed, 'actor'>>(
        `SELECT ${DOOMED_COLUMNS}, id AS origin_id FROM comments WHERE id = ANY ($1) AND site = $2 ORDER BY id FOR UPDATE`,
        [ids, site],
      );
      const doomed = named.filter(({ status }) => status !== 'deleted').map((row) => ({ ...row, actor }));
      await erase(transaction, emit, doomed);
      const origins = named.map(({ id }) => id);
      const replies = await cascade(transaction, emit, origins);
      return { found: origins, erased: [...doomed, ...replies.erased], isDone: replies.isDone };
    });
    let { isDone } = first;
    for (let steps = 1; !isDone && steps < MAX_STEPS_IN_REQUEST; steps++) {
      ({ isDone } = await this.commit((transaction, emit) => cascade(transaction, emit, first.found)));
    }
    if (!isDone) this.finishing.wake();
    return first.found;
  }

  private async commit<Result extends Erased>(
    work: (transaction: Sql, emit: Emit) => Promise<Result>,
  ): Promise<Result> {
    const result = await this.outbox.transaction(work);
    // No verdict will reach these, and their requests may be waiting for one.
    const pending = result.erased.filter(({ status }) => status === 'pending');
    this.waits.announce(pending.map(({ id, revision }) => ({ id, revision, standing: null })));
    return result;
  }
}
