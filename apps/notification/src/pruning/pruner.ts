import { Database } from '@moderato/database';
import { Background } from '@moderato/service';
import { Injectable } from '@nestjs/common';
import { Mailer } from '../mail/mailer';
import { HAS_LAPSED } from '../subscriptions/subscriptions';
import { KEPT_DAYS } from './retention';

const INTERVAL_MS = 10 * 60_000;
const ROWS_AT_ONCE = 2000;
const LONG_AGO = `now() - interval '${KEPT_DAYS} days'`;

/** For each table, the rows that have no more use. */
const SPENT = {
  deliveries: `finished_at < ${LONG_AGO}`,
  webhook_deliveries: `created_at < ${LONG_AGO}
    AND (due_at IS NULL OR webhook_id IN (SELECT id FROM webhooks WHERE disabled_by IS NOT NULL))`,
  subscriptions: HAS_LAPSED,
  quotes: `stored_at < now() - interval '1 hour'
    AND NOT EXISTS (SELECT FROM announcements WHERE announcements.id = quotes.id)
    AND NOT EXISTS (SELECT FROM deliveries WHERE comment_id = quotes.id AND finished_at IS NULL)`,
};

/** Instances that prune at once skip each other's rows. */
@Injectable()
export class Pruner {
  constructor(
    private readonly database: Database,
    private readonly mailer: Mailer,
    background: Background,
  ) {
    background.add({
      step: async () => {
        let hasMore = false;
        for (const [table, isSpent] of Object.entries(SPENT))
          if (await this.prune(table, isSpent)) hasMore = true;
        return hasMore;
      },
      restMs: INTERVAL_MS,
      warning: 'Cannot prune old deliveries; trying again',
    });
  }

  private prune(table: string, isSpent: string): Promise<boolean> {
    return this.database.transaction(async (transaction) => {
      const pruned = await transaction.query<{ id: string }>(
        `DELETE FROM ${table}
         WHERE id = ANY (ARRAY(SELECT id FROM ${table} WHERE ${isSpent} LIMIT $1 FOR UPDATE SKIP LOCKED)) RETURNING id`,
        [ROWS_AT_ONCE],
      );
      // Without its row, a purge could not find a mail's file.
      if (table === 'deliveries') for (const { id } of pruned) await this.mailer.forget(id);
      return pruned.length === ROWS_AT_ONCE;
    });
  }
}
