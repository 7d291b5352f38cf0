import { latestBy } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import { isLaterStep, type DomainEvent } from '@moderato/events';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import type { Comment, Standing } from '../comments/comment';
import { renderMasked } from '../markdown/render';
import { VerdictWaits } from './verdict-waits';

@Controller()
export class VerdictsConsumer {
  constructor(
    private readonly database: Database,
    private readonly waits: VerdictWaits,
  ) {}

  @EventPattern('comment.decided')
  async onDecided(@Payload() events: DomainEvent<'comment.decided'>[]): Promise<void> {
    const verdicts = latestBy(events.map(verdictOf), ({ id }) => id, isLaterStep);
    const applied = await this.database.query<{ id: string }>(
      `UPDATE comments
       SET status = verdict.status, sequence = verdict.sequence, spam_score = verdict.spam_score,
           spam_rules = verdict.spam_rules, reasons = verdict.reasons, refusal = verdict.refusal,
           masked = verdict.masked, updated_at = verdict.updated_at,
           must_be_unique = comments.must_be_unique AND verdict.status <> 'rejected'
       FROM json_populate_recordset(NULL::comments, $1) AS verdict
       WHERE comments.id = ANY ($2) AND comments.id = verdict.id AND comments.site = verdict.site
         AND comments.revision = verdict.revision AND comments.sequence < verdict.sequence
       RETURNING comments.id`,
      [JSON.stringify(verdicts), verdicts.map(({ id }) => id)],
    );
    const ids = new Set(applied.map(({ id }) => id));
    const news = verdicts.filter(({ id }) => ids.has(id));
    this.waits.announce(news.map(({ masked, ...standing }) => ({ ...standing, is_masked: masked !== null })));
  }
}

function verdictOf({
  site,
  time,
  data,
}: DomainEvent<'comment.decided'>): Standing & Pick<Comment, 'site' | 'masked'> {
  const { comment_id: id, status, revision, sequence, spam_score, spam_rules, reasons, refusal } = data;
  const standing = {
    id,
    status,
    revision,
    sequence,
    spam_score,
    spam_rules,
    reasons,
    refusal,
    updated_at: time,
  };
  const { content, masked } = data.personal;
  return {
    ...standing,
    site,
    masked: masked && { ...masked, content_html: renderMasked(content, masked.content) },
  };
}
