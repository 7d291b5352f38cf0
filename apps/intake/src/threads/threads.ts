import { Database } from '@moderato/database';
import { offsetOf, pageOf, type Page } from '@moderato/http';
import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { publicView, viewForReader, type PublicView } from '../comments/comment-views';
import type { ShownComment } from '../comments/shown-comment';
import { commentsQuery, COUNTS_QUERY, threadsQuery } from './thread-queries';
import type { CommentsQuery, CountsQuery, TargetPage, ThreadsQuery } from './threads.dto';

export const threadView = z.object({
  id: z.uuid().describe('Its `thread_id`.'),
  comment: publicView.nullable().describe('The one at the top; null if only replies to it are shown.'),
  replies: z.array(publicView).describe('The first of any depth, oldest first. A parent may be missing.'),
  reply_count: z.int(),
});

export const countView = z.object({ target_type: z.string(), target_id: z.string(), count: z.int() });

export type ThreadView = z.infer<typeof threadView>;
export type CountView = z.infer<typeof countView>;

type Row = { total: number } & (ShownComment | { id: null });
type ThreadRow = Row & { of_thread: string | null; reply_count: number };

/** A target's comments as one reader sees them, each answer from one query. */
@Injectable()
export class Threads {
  constructor(private readonly database: Database) {}

  async comments(site: string, query: CommentsQuery, readerId: string | null): Promise<Page<PublicView>> {
    const rows = await this.database.query<Row>(commentsQuery(query.order, readerId !== null), [
      ...parametersOf(site, query, readerId),
      query.thread_id,
    ]);
    const items = rows.flatMap((row) => (row.id === null ? [] : viewForReader(readerId, row)));
    return pageOf(query, items, rows[0]?.total ?? 0);
  }

  async threads(site: string, query: ThreadsQuery, readerId: string | null): Promise<Page<ThreadView>> {
    const rows = await this.database.query<ThreadRow>(threadsQuery(query.order, readerId !== null), [
      ...parametersOf(site, query, readerId),
      query.replies,
    ]);
    const threads = new Map<string, ThreadView>();
    for (const row of rows) {
      const { of_thread: id, reply_count } = row;
      if (id === null) continue;
      const thread = threads.get(id) ?? { id, comment: null, replies: [], reply_count };
      threads.set(id, thread);
      if (row.id === id) thread.comment = viewForReader(readerId, row);
      else if (row.id !== null) thread.replies.push(viewForReader(readerId, row));
    }
    return pageOf(query, [...threads.values()], rows[0]?.total ?? 0);
  }

  counts(
    site: string,
    { target_type, target_id }: CountsQuery,
    readerId: string | null,
  ): Promise<CountView[]> {
    return this.database.query<CountView>(COUNTS_QUERY, [
      site,
      target_type,
      [...new Set(target_id)],
      readerId,
    ]);
  }
}

function parametersOf(site: string, query: TargetPage, readerId: string | null): unknown[] {
  return [site, query.target_type, query.target_id, readerId, query.page_size, offsetOf(query)];
}
