import { Database, type Sql } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { sampleOf, type Label } from '@moderato/filters';
import type { CommentStatus, FilterReport } from '@moderato/policy';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { addImportedScorings } from '../imports/imported-scorings';
import { Labels, type Lesson } from '../learning/labels';
import { Trainer } from '../learning/trainer';
import { nameOf } from '../scoring/revision-name';
import { SlowJobs, type NewJob } from '../slow-lane/slow-jobs';
import { SlowLane } from '../slow-lane/slow-lane';
import { FeedbackSender } from './feedback-sender';
import { teachingOf } from './lessons';

/** With the names of the filters that take feedback on it. */
type Ruling = DomainEvent<'comment.decided'> & { filters: string[] };

interface Scoring {
  comment_id: string;
  revision: number;
  site: string;
  reports: FilterReport[];
  ruled_status: CommentStatus | null;
  ruled_sequence: number | null;
  reported_label: Label | null;
}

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
    const rulings = await Promise.all(
      events
        .filter(({ data }) => data.ruling !== null)
        .map(async (event) => {
          const listeners = await this.feedback.listeners(event.site, event.data.target_type);
          return { ...event, filters: listeners.map(({ name }) => name) };
        }),
    );
    if (rulings.length === 0) return;
    await this.database.transaction((transaction) => this.note(transaction, rulings));
    this.slowLane.wake();
    this.trainer.wake();
  }

  private async note(transaction: Sql, rulings: Ruling[]): Promise<void> {
    await addImportedScorings(transaction, rulings);
    const rows = await transaction.query<Scoring>(
      `SELECT comment_id, revision, site, reports, ruled_status, ruled_sequence, reported_label FROM scorings
       WHERE comment_id = ANY ($1) ORDER BY comment_id, revision FOR UPDATE`,
      [rulings.map(({ data }) => data.comment_id)],
    );
    const scorings = new Map(rows.map((row) => [nameOf(row), row]));
    const lessons: (Lesson & { site: string })[] = [];
    const jobs: NewJob[] = [];
    for (const ruling of rulings) {
      const { site, data } = ruling;
      const scoring = scorings.get(nameOf(data));
      if (scoring?.site !== site || (scoring.ruled_sequence ?? 0) >= data.sequence) continue;
      const { ruled_status, label, news } = teachingOf(data, scoring.reported_label);
      const reported_label = news ?? scoring.reported_label;
      scorings.set(nameOf(data), { ...scoring, ruled_status, ruled_sequence: data.sequence, reported_label });
      lessons.push({ site, id: nameOf(data), label, sample: sampleOf(data.personal) });
      if (news) jobs.push(...feedbackJobs(ruling, news, scoring.reports));
    }

    await transaction.query(
      `UPDATE scorings
       SET ruled_status = given.ruled_status, ruled_sequence = given.ruled_sequence, reported_label = given.reported_label
       FROM json_populate_recordset(NULL::scorings, $1) AS given
       WHERE scorings.comment_id = given.comment_id AND scorings.revision = given.revision`,
      [JSON.stringify([...scorings.values()].map(({ reports, ...row }) => row))],
    );
    for (const site of new Set(lessons.map((lesson) => lesson.site).sort())) {
      await this.labels.set(
        transaction,
        site,
        lessons.filter((lesson) => lesson.site === site),
      );
    }
    await this.jobs.add(jobs, transaction);
  }
}

function feedbackJobs({ id, site, data, filters }: Ruling, label: Label, reports: FilterReport[]): NewJob[] {
  return filters.map((filter) => {
    const { reference } = reports.find((report) => report.filter === filter) ?? {};
    const task = { kind: 'feedback' as const, filter, label, comment: data, reference };
    return { id: `${id}:${filter}`, site, comment_id: data.comment_id, task };
  });
}
