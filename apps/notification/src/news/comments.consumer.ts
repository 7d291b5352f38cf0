import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { dropQuotes } from '../standings/quotes';
import { undecided } from '../standings/standing';
import { Standings } from '../standings/standings';
import { Subscriptions } from '../subscriptions/subscriptions';
import { Webhooks } from '../webhooks/webhooks';
import { CommentMail } from './comment-mail';

@Controller()
export class CommentsConsumer {
  constructor(
    private readonly database: Database,
    private readonly standings: Standings,
    private readonly subscriptions: Subscriptions,
    private readonly mail: CommentMail,
    private readonly webhooks: Webhooks,
  ) {}

  @EventPattern('comment.decided')
  async onDecided(@Payload() events: DomainEvent<'comment.decided'>[]): Promise<void> {
    await this.mail.note(events);
    await this.webhooks.tell(events);
  }

  /** Tells nobody. It is remembered, or an edit of an old comment would pass for its first publication. */
  @EventPattern('comment.imported')
  async onImported(@Payload() events: DomainEvent<'comment.imported'>[]): Promise<void> {
    await this.standings.save(
      events.map((event) => {
        const { revision, sequence, status } = event.data;
        return { ...undecided(event), revision, sequence, status, was_published: status === 'visible' };
      }),
    );
  }

  @EventPattern('comment.reported')
  async onReported(@Payload() events: DomainEvent<'comment.reported'>[]): Promise<void> {
    await this.standings.save(events.map((event) => ({ ...undecided(event), was_reported: true })));
    await this.webhooks.tell(events);
  }

  @EventPattern('comment.deleted')
  async onDeleted(@Payload() events: DomainEvent<'comment.deleted'>[]): Promise<void> {
    const ids = events.map(({ data }) => data.comment_id);
    await this.standings.save(events.map((event) => ({ ...undecided(event), status: 'deleted' })));
    await dropQuotes(this.database, ids);
    await this.subscriptions.endForComments(ids);
    await this.webhooks.tell(events);
  }
}
