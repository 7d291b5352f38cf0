import { Database, type Sql } from '@moderato/database';
import { createEvent, type Actor, type CommentDecided } from '@moderato/events';
import { Outbox } from '@moderato/messaging';
import { ANONYMOUS_PREFIX, PURGEABLE_STATUSES } from '@moderato/policy';
import { excerpt } from '@moderato/text';
import { recordPurged } from '@moderato/tombstones';
import { Injectable } from '@nestjs/common';
import { dropCases } from './drop-cases';
import type { PurgeRequest, PurgeView } from './purge.dto';

const PAGE_SIZE = 500;
const EXCERPT_LENGTH = 80;

/** Purging starts here, where rulings are made, so that it cannot take a comment that was just approved. */
@Injectable()
export class Purger {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
  ) {}

  async preview(site: string, request: PurgeRequest): Promise<PurgeView> {
    return viewOf(await select(this.database, site, request, ''));
  }

  purge(site: string, request: PurgeRequest, by: Actor): Promise<PurgeView> {
    return this.outbox.transaction(async (transaction, emit) => {
      const doomed = await select(transaction, site, request, 'FOR UPDATE SKIP LOCKED');
      const ids = doomed.map(({ comment_id }) => comment_id);
      await recordPurged(transaction, ids);
      await dropCases(transaction, ids);
      for (const { comment_id, revision, sequence, status } of doomed) {
        const data = { comment_id, revision, sequence: sequence + 1, status, by };
        emit(createEvent('decision', 'comment.purged', { site, subject: comment_id, data }));
      }
      return viewOf(doomed);
    });
  }
}

async function select(
  sql: Sql,
  site: string,
  request: PurgeRequest,
  locking: string,
): Promise<CommentDecided[]> {
  const rows = await sql.query<{ latest: CommentDecided }>(
    `SELECT latest FROM cases
     WHERE site = $1 AND status = ANY ($2) AND submitted_at <= now() - make_interval(days => $3)
       AND coalesce((latest #>> '{edit,at}')::timestamptz <= now() - make_interval(days => $3), true)
       AND reports = 0 AND NOT state @? '$.appeals.*.is_open ? (@ == true)'
       AND ($4::text IS NULL OR coalesce(starts_with(author_id, '${ANONYMOUS_PREFIX}'), true) = ($4 = 'anonymous'))
       AND ($5::uuid IS NULL OR id > $5)
     ORDER BY id LIMIT ${PAGE_SIZE} ${locking}`,
    [site, request.statuses ?? PURGEABLE_STATUSES, request.age_days, request.type, request.after],
  );
  return rows.map(({ latest }) => latest);
}

function viewOf(comments: CommentDecided[]): PurgeView {
  const items = comments.map(
    ({ comment_id, status, target_type, target_id, author_id, personal, submitted_at }) => ({
      id: comment_id,
      status: status as (typeof PURGEABLE_STATUSES)[number],
      target_type,
      target_id,
      author: personal.author.name ?? author_id ?? '',
      excerpt: excerpt(personal.content, EXCERPT_LENGTH),
      created_at: submitted_at,
    }),
  );
  return { items, next: items[PAGE_SIZE - 1]?.id ?? null };
}
