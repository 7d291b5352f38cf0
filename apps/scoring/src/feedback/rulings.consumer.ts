import { Database, type Sql } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { sampleOf, type Label } from '@moderato/filters';
import type { CommentStatus, FilterReport } from '@moderato/policy';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { Labels } from '../learning/labels';
import { Trainer } from '../learning/trainer';
import { SlowJobs } from '../slow-lane/slow-jobs';
import { SlowLane } from '../slow-lane/slow-lane';
import { FeedbackSender } from './feedback-sender';

/** Hiding a comment says that it is unwelcome, not that it is spam. */
const LABELS: Partial<Record<CommentStatus, Label>> = { spam: 'spam', visible: 'ham' };

/** Learns from each ruling, and has the filters told when it is news. The system's own verdicts teach nothing. */
@Controller()
export class RulingsConsumer {
  constructor(
    private readonly database: Database,
    private readonly jobs: SlowJobs,
    private readonly slowLane: SlowLane,
    private readonly feedback: FeedbackSender,
    private readonly labels: Labels,
    private readonly trainer: Trainer,
  ) {}

  @EventPattern('comment.decided', { lane: 'rulings' })
  async onDecided(@Payload() events: DomainEvent<'comment.decided'>[]): Promise<void> {
    const rulings = events.filter(({ data }) => data.ruling !== null);
    if (rulings.length === 0) return;
    const listeners = await Promise.all(
      rulings.map(({ site, data }) => this.feedback.listeners(site, data.target_type)),
    );
    await this.database.transaction(async (transaction) => {
      for (const [at, ruling] of rulings.entries()) {
        await this.note(transaction, ruling, listeners[at]?.map(({ name }) => name) ?? []);
      }
    });
    this.slowLane.wake();
    this.trainer.wake();
  }

  private async note(
    transaction: Sql,
    { id, site, data }: DomainEvent<'comment.decided'>,
    filters: string[],
  ): Promise<void> {
    const { comment_id, revision, sequence, status } = data;
    const [before] = await transaction.query<{ reports: FilterReport[]; reported_label: Label | null }>(
      `SELECT reports, reported_label FROM scorings
       WHERE comment_id = $1 AND revision = $2 AND site = $3 AND coalesce(ruled_sequence, 0) < $4 FOR UPDATE`,
      [comment_id, revision, site, sequence],
    );
    if (!before) return;

    const label = LABELS[status];
    await this.labels.set(transaction, site, [
      { id: comment_id, label: label ?? null, sample: sampleOf(data.personal) },
    ]);
    await transaction.query(
      `UPDATE scorings SET ruled_status = $3, ruled_sequence = $4, reported_label = coalesce($5, reported_label)
       WHERE comment_id = $1 AND revision = $2`,
      [comment_id, revision, status, sequence, label],
    );
    if (label === undefined || label === before.reported_label) return;

    const jobs = filters.map((filter) => {
      const { reference } = before.reports.find((report) => report.filter === filter) ?? {};
      const task = { kind: 'feedback' as const, filter, label, comment: data, reference };
      return { id: `${id}:${filter}`, site, comment_id, task };
    });
    await this.jobs.add(jobs, transaction);
  }
}
