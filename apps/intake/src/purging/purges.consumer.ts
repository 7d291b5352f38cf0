import { Database, type Sql } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import type { Comment } from '../comments/comment';
import { withdrawAwards } from '../points/withdraw-awards';
import { VerdictWaits } from '../verdicts/verdict-waits';

type Purged = Pick<Comment, 'id' | 'site' | 'status' | 'author_id' | 'attached_to'>;

@Controller()
export class PurgesConsumer {
  constructor(
    private readonly database: Database,
    private readonly waits: VerdictWaits,
  ) {}

  /** An edit that came meanwhile goes too: the other services have dropped the comment, and none would decide it. */
  @EventPattern('comment.purged')
  async onPurged(@Payload() events: DomainEvent<'comment.purged'>[]): Promise<void> {
    const ids = events.map(({ data }) => data.comment_id);
    await this.database.transaction(async (transaction) => {
      const purged = await transaction.query<Purged>(
        `DELETE FROM comments WHERE id IN (
           SELECT id FROM comments JOIN unnest($1::uuid[], $2::text[]) AS purge (id, site) USING (id, site)
           ORDER BY id FOR UPDATE OF comments
         ) RETURNING id, site, status, author_id, attached_to`,
        [ids, events.map(({ site }) => site)],
      );
      await reattachReplies(transaction, purged);
      await withdrawAwards(transaction, purged);
    });
    this.waits.forget(ids);
  }
}

/** Replies stay, and a deletion further up must still reach them. Those of a deleted comment are on their way out. */
async function reattachReplies(sql: Sql, purged: Purged[]): Promise<void> {
  const above = new Map(
    purged.filter(({ status }) => status !== 'deleted').map((gap) => [gap.id, gap.attached_to]),
  );
  const survivorAbove = (id: string | null): string | null =>
    id !== null && above.has(id) ? survivorAbove(above.get(id) ?? null) : id;
  const gaps = [...above.keys()];
  await sql.query(
    `UPDATE comments SET attached_to = survivor FROM unnest($1::uuid[], $2::uuid[]) AS gap (id, survivor)
     WHERE attached_to = gap.id AND status <> 'deleted'`,
    [gaps, gaps.map(survivorAbove)],
  );
}
