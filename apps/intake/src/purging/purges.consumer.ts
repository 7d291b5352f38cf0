import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { VerdictWaits } from '../verdicts/verdict-waits';
import { dropComments } from './drop-comments';

@Controller()
export class PurgesConsumer {
  constructor(
    private readonly database: Database,
    private readonly waits: VerdictWaits,
  ) {}

  /** An edit that came meanwhile goes too: the other services have dropped the comment, and none would decide it. */
  @EventPattern('comment.purged')
  async onPurged(@Payload() events: DomainEvent<'comment.purged'>[]): Promise<void> {
    const comments = events.map(({ site, data }) => ({ site, id: data.comment_id }));
    await this.database.transaction((transaction) => dropComments(transaction, comments));
    this.waits.forget(comments.map(({ id }) => id));
  }
}
