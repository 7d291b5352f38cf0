import { Database, type Sql } from '@moderato/database';
import { Background, Backlogs } from '@moderato/service';
import { Injectable } from '@nestjs/common';
import { trigramsOf } from './search-text';

const BATCH_SIZE = 200;
const INTERVAL_MS = 2000;
/** Indexing a comment costs more than storing its case, so it gives way to a rush until this many are waiting. */
const RUSH = { perSecond: 100, maxWaiting: 50_000 };
/** One writer at a time, so that no old revision replaces a newer one and no purged text comes back. */
const LOCK = "SELECT pg_advisory_xact_lock(hashtext('moderato.decision.trigrams'))";

export async function unindex(transaction: Sql, ids: string[]): Promise<void> {
  await transaction.query(LOCK);
  await transaction.query('DELETE FROM trigrams WHERE comment_id = ANY ($1)', [ids]);
}

/** Fills the text index behind the verdicts. A search also reads what is still waiting, so it misses nothing. */
@Injectable()
export class Indexer {
  private lastLook = { at: 0, left: 0 };

  constructor(
    private readonly database: Database,
    background: Background,
    backlogs: Backlogs,
  ) {
    backlogs.watchRows(
      'text_index',
      'SELECT (SELECT decided_at FROM cases WHERE id = comment_id) FROM unindexed',
    );
    background.add({
      step: () => this.indexSome(),
      restMs: INTERVAL_MS,
      warning: 'Cannot index comments for searching; trying again',
    });
  }

  /** One batch, rush or not. */
  async indexNow(): Promise<void> {
    await this.database.transaction(indexBatch);
  }

  private async indexSome(): Promise<boolean> {
    const [{ waiting } = { waiting: 0 }] = await this.database.query<{ waiting: number }>(
      'SELECT count(*)::integer AS waiting FROM unindexed',
    );
    const at = Date.now();
    const perSecond = ((waiting - this.lastLook.left) * 1000) / (at - this.lastLook.at);
    const isRush = perSecond > RUSH.perSecond && waiting < RUSH.maxWaiting;
    const taken = waiting === 0 || isRush ? 0 : await this.database.transaction(indexBatch);
    this.lastLook = { at, left: waiting - taken };
    return taken === BATCH_SIZE;
  }
}

async function indexBatch(transaction: Sql): Promise<number> {
  await transaction.query(LOCK);
  const taken = await transaction.query<{ id: string; text: string | null }>(
    `DELETE FROM unindexed WHERE ctid = ANY (ARRAY(SELECT ctid FROM unindexed LIMIT ${BATCH_SIZE}))
     RETURNING comment_id AS id, (SELECT search_text FROM cases WHERE id = comment_id) AS text`,
  );
  const texts = new Map(taken.flatMap(({ id, text }) => (text === null ? [] : [[id, text]])));
  if (texts.size > 0) {
    await transaction.query(
      `INSERT INTO trigrams SELECT id, list::integer[] FROM unnest($1::uuid[], $2::text[]) AS given (id, list)
       ON CONFLICT (comment_id) DO UPDATE SET trigrams = excluded.trigrams`,
      [[...texts.keys()], [...texts.values()].map((text) => `{${trigramsOf(text).join()}}`)],
    );
  }
  return taken.length;
}
