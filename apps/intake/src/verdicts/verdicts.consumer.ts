import { latestBy } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import { isLaterStep, type DomainEvent } from '@moderato/events';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import type { Standing } from '../comments/comment';
import { VerdictWaits } from './verdict-waits';

@Controller()
export class VerdictsConsumer {
  constructor(
    private readonly database: Database,
    private readonly waits: VerdictWaits,
  ) {}

  @EventPattern('comment.decided')
  async onDecided(@Payload() events: DomainEvent<'comment.decided'>[]): Promise<void> {
    const standings = latestBy(events.map(standingOf), ({ id }) => id, isLaterStep);
    const applied = await this.database.query<{ id: string }>(
      `UPDATE comments
       SET status = verdict.status, sequence = verdict.sequence, spam_score = verdict.spam_score,
           spam_rules = verdict.spam_rules, reasons = verdict.reasons, refusal = verdict.refusal,
           updated_at = verdict.updated_at
       FROM json_populate_recordset(NULL::comments, $1) AS verdict
       WHERE comments.id = ANY ($2) AND comments.id = verdict.id AND comments.site = verdict.site
         AND comments.revision = verdict.revision AND comments.sequence < verdict.sequence
       RETURNING comments.id`,
      [JSON.stringify(standings), standings.map(({ id }) => id)],
    );
    const ids = new Set(applied.map(({ id }) => id));
    this.waits.announce(standings.filter(({ id }) => ids.has(id)));
  }
}

function standingOf({ site, time, data }: DomainEvent<'comment.decided'>): Standing & { site: string } {
  const { comment_id: id, status, revision, sequence, spam_score, spam_rules, reasons, refusal } = data;
  return { id, site, status, revision, sequence, spam_score, spam_rules, reasons, refusal, updated_at: time };
}
