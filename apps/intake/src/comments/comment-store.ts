import { Batcher } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { notFound } from '@moderato/http';
import { isOutage, Outbox } from '@moderato/messaging';
import { Injectable } from '@nestjs/common';
import type { Comment, Draft } from './comment';
import { COMMENT_COLUMNS } from './comment-columns';
import { allColumns } from './shown-comment';
import { statusSeenBy } from './visibility';

interface Arrival {
  comment: Comment;
  event: DomainEvent<'comment.submitted'>;
}

interface Lookup {
  id: string;
  readerId: string | null;
}

/** The lock makes a deletion wait for the reply, and so find it, or the reply wait for the deletion. */
const UNDER_LIVING_PARENT = `WHERE parent_id IS NULL OR parent_id IN (
  SELECT id FROM comments WHERE id = ANY ($1) AND status <> 'deleted' ORDER BY id FOR KEY SHARE
)`;

/** Concurrent requests share one commit, and one query. */
@Injectable()
export class CommentStore {
  private readonly arrivals = new Batcher((batch: Arrival[]) => this.insertAll(batch), {
    mayBeOneItem: (error) => !isOutage(error),
  });
  private readonly lookups = new Batcher((lookups: Lookup[]) => this.loadAll(lookups));

  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
  ) {}

  /** False, with nothing stored or emitted, for a used idempotency key, a duplicate, or a parent that is gone. */
  insert(comment: Comment, event: Arrival['event']): Promise<boolean> {
    return this.arrivals.add({ comment, event });
  }

  async find(site: string, id: string, readerId: string | null = null): Promise<Comment | undefined> {
    const comment = await this.lookups.add({ id, readerId });
    return comment?.site === site ? comment : undefined;
  }

  async get(site: string, id: string, readerId: string | null = null): Promise<Comment> {
    const comment = await this.find(site, id, readerId);
    if (!comment) throw notFound('comment');
    return comment;
  }

  async getVisible(site: string, id: string, readerId: string): Promise<Comment> {
    const comment = await this.find(site, id, readerId);
    if (!comment || statusSeenBy(readerId, comment) !== 'visible') throw notFound('visible comment');
    return comment;
  }

  async findByIdempotencyKey({ site, idempotency_key, newcomer_key }: Draft): Promise<Comment | undefined> {
    const query = `SELECT ${allColumns('comments.author_id')} FROM comments
                   WHERE site = $1 AND (idempotency_key = $2 OR newcomer_key = $3)`;
    return (await this.database.query<Comment>(query, [site, idempotency_key, newcomer_key]))[0];
  }

  private async insertAll(batch: Arrival[]): Promise<(arrival: Arrival) => boolean> {
    const comments = batch.map(({ comment }) => comment);
    const parents = comments.flatMap(({ parent_id }) => parent_id ?? []);
    const hasReplies = parents.length > 0;
    const parameters = hasReplies ? [parents] : [];
    const stored = await this.outbox.commitBatch(
      `applied AS (
         INSERT INTO comments (${COMMENT_COLUMNS.names})
         SELECT * FROM ${COMMENT_COLUMNS.bind(comments, parameters)} AS given
         ${hasReplies ? UNDER_LIVING_PARENT : ''}
         ON CONFLICT DO NOTHING RETURNING id
       )`,
      parameters,
      batch.map(({ event }) => event),
    );
    return ({ comment }) => stored.has(comment.id);
  }

  private async loadAll(lookups: Lookup[]): Promise<(lookup: Lookup) => Comment | undefined> {
    const rows = await this.database.query<Comment & { place: number }>(
      `SELECT place::integer, ${allColumns('reader')}
       FROM unnest($1::uuid[], $2::text[]) WITH ORDINALITY AS wanted (id, reader, place) JOIN comments USING (id)`,
      [lookups.map(({ id }) => id), lookups.map(({ readerId }) => readerId)],
    );
    const found = new Map(rows.map(({ place, ...comment }) => [lookups[place - 1], comment]));
    return (lookup) => found.get(lookup);
  }
}
