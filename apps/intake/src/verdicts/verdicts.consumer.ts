import { latestBy } from '@moderato/concurrency';
import { Columns, Database } from '@moderato/database';
import { isLaterStep, teaches, type DomainEvent } from '@moderato/events';
import { VERDICT_LANE } from '@moderato/messaging';
import { writtenAt } from '@moderato/policy';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { Histogram, Registry } from 'prom-client';
import type { Comment, Standing } from '../comments/comment';
import { STANDING_TYPES } from '../comments/comment-columns';
import { AUTHOR_POINTS } from '../comments/shown-comment';
import { renderMasked } from '../markdown/render';
import { VerdictWaits } from './verdict-waits';

const COLUMNS = new Columns(STANDING_TYPES);

type Decided = DomainEvent<'comment.decided'>;
type Applied = Pick<Comment, 'id' | 'author_shadow_banned' | 'author_points'>;

@Controller()
export class VerdictsConsumer {
  private readonly times: Histogram;

  constructor(
    private readonly database: Database,
    private readonly waits: VerdictWaits,
    metrics: Registry,
  ) {
    this.times = new Histogram({
      name: 'moderato_time_to_verdict_seconds',
      help: 'From the arrival of a comment or an edit until intake has stored its automatic verdict.',
      buckets: [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2, 5, 15, 60],
      registers: [metrics],
    });
  }

  @EventPattern('comment.decided', VERDICT_LANE)
  async onDecided(@Payload() events: Decided[]): Promise<void> {
    // Only the automatic decision knows of a shadow ban, and a ruling in the same batch takes its place.
    const shadowed = new Set(
      events.filter(({ data }) => data.automatic?.facts.author_shadow_banned).map(revisionOf),
    );
    const all = events.map((event) => verdictOf(event, shadowed.has(revisionOf(event))));
    const verdicts = latestBy(all, ({ id }) => id, isLaterStep);
    const parameters: unknown[] = [];
    const rows = await this.database.prepared.query<Applied>(
      `UPDATE comments
       SET status = verdict.status, sequence = verdict.sequence, spam_score = verdict.spam_score,
           spam_rules = verdict.spam_rules, reasons = verdict.reasons, refusal = verdict.refusal,
           masked = verdict.masked, teaches = verdict.teaches, updated_at = verdict.updated_at,
           author_shadow_banned = comments.author_shadow_banned OR verdict.author_shadow_banned,
           must_be_unique = comments.must_be_unique AND verdict.status <> 'rejected'
       FROM ${COLUMNS.bind(verdicts, parameters)} AS verdict
       WHERE comments.id = verdict.id AND comments.site = verdict.site
         AND comments.revision = verdict.revision AND comments.sequence < verdict.sequence
         AND comments.status <> 'deleted'
       RETURNING comments.id, comments.author_shadow_banned, ${AUTHOR_POINTS}`,
      parameters,
    );
    const applied = new Map(rows.map((row) => [row.id, row]));
    for (const { data } of events) {
      if (data.automatic && applied.has(data.comment_id))
        this.times.observe((Date.now() - Date.parse(writtenAt(data))) / 1000);
    }
    const news = verdicts.filter(({ id }) => applied.has(id));
    this.waits.announce(
      news.map(({ masked, ...verdict }) => ({
        id: verdict.id,
        revision: verdict.revision,
        standing: masked ? null : { author_points: null, ...verdict, ...applied.get(verdict.id) },
      })),
    );
  }
}

function revisionOf({ data }: Decided): string {
  return `${data.comment_id} ${data.revision}`;
}

function verdictOf(
  { site, time, data }: Decided,
  isShadowBanned: boolean,
): Standing & Pick<Comment, 'site' | 'masked'> & { teaches: boolean } {
  const { comment_id: id, status, revision, sequence, spam_score, spam_rules, reasons, refusal } = data;
  const { content, masked } = data.personal;
  return {
    id,
    site,
    status,
    revision,
    sequence,
    spam_score,
    spam_rules,
    reasons,
    refusal,
    author_shadow_banned: isShadowBanned,
    teaches: teaches(data),
    updated_at: time,
    masked: masked && { ...masked, content_html: renderMasked(content, masked.content) },
  };
}
