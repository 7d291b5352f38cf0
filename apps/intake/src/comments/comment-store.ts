import { Batcher } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { isOutage, Outbox } from '@moderato/messaging';
import { Injectable } from '@nestjs/common';
import type { Comment } from './comment';

interface Arrival {
  comment: Comment;
  event: DomainEvent<'comment.submitted'>;
}

/** Concurrent requests share one commit, and one query. */
@Injectable()
export class CommentStore {
  private readonly arrivals = new Batcher((batch: Arrival[]) => this.insertAll(batch), {
    mayBeOneItem: (error) => !isOutage(error),
  });
  private readonly lookups = new Batcher((ids: string[]) => this.loadAll(ids));

  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
  ) {}

  /** False, with nothing stored or emitted, if another comment has the same idempotency key or is a duplicate. */
  insert(comment: Comment, event: Arrival['event']): Promise<boolean> {
    return this.arrivals.add({ comment, event });
  }

  async find(site: string, id: string): Promise<Comment | undefined> {
    const comment = await this.lookups.add(id);
    return comment?.site === site ? comment : undefined;
  }

  async findByIdempotencyKey(site: string, key: string): Promise<Comment | undefined> {
    const query = 'SELECT * FROM comments WHERE site = $1 AND idempotency_key = $2';
    return (await this.database.query<Comment>(query, [site, key]))[0];
  }

  private async insertAll(batch: Arrival[]): Promise<(arrival: Arrival) => boolean> {
    const stored = await this.outbox.commitBatch(
      `applied AS (
         INSERT INTO comments SELECT * FROM json_populate_recordset(NULL::comments, $1)
         ON CONFLICT DO NOTHING RETURNING id
       )`,
      [JSON.stringify(batch.map(({ comment }) => comment))],
      batch.map(({ event }) => event),
    );
    return ({ comment }) => stored.has(comment.id);
  }

  private async loadAll(ids: string[]): Promise<(id: string) => Comment | undefined> {
    const comments = await this.database.query<Comment>('SELECT * FROM comments WHERE id = ANY ($1)', [ids]);
    const byId = new Map(comments.map((comment) => [comment.id, comment]));
    return (id) => byId.get(id);
  }
}
