import { backoffMs } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { deadLetterOf, isOutage, MAX_ATTEMPTS, Outbox, recordOf } from '@moderato/messaging';
import { Logger } from '@moderato/observability';
import { Background, Backlogs, type BackgroundJob } from '@moderato/service';
import { Environment } from '@moderato/settings';
import { Injectable, type BeforeApplicationShutdown } from '@nestjs/common';
import { FeedbackSender } from '../feedback/feedback-sender';
import { nameOf } from '../scoring/revision-name';
import { Scorer } from '../scoring/scorer';
import { CLAIM_SECONDS, SlowJobs, type Job } from './slow-jobs';

const MAX_JOBS_IN_ALL = 2048;
const CHECK_INTERVAL_MS = 1000;
const RENEW_AFTER_MS = (CLAIM_SECONDS * 1000) / 3;
const FEEDBACK_BACKOFF = { firstMs: 1000, maxMs: 30 * 60_000 };

/** Work that waits for the outside. Each site has its own places, so a slow endpoint delays only its own site. */
@Injectable()
export class SlowLane implements BeforeApplicationShutdown {
  private readonly running = new Map<Job, Promise<void>>();
  /** Those that still wait for the outside. Storing a result takes no place. */
  private readonly inPlaces = new Set<Job>();
  private readonly perSite: number;
  private renewedAt = 0;
  private readonly claiming: BackgroundJob;

  constructor(
    private readonly jobs: SlowJobs,
    private readonly scorer: Scorer,
    private readonly feedback: FeedbackSender,
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly logger: Logger,
    environment: Environment,
    background: Background,
    backlogs: Backlogs,
  ) {
    backlogs.watchRows('slow_lane', "SELECT queued_at FROM slow_jobs WHERE task ->> 'kind' = 'score'");
    backlogs.watchRows('feedback', "SELECT queued_at FROM slow_jobs WHERE task ->> 'kind' = 'feedback'");
    this.perSite = environment.integer('MODERATO_SITE_CONCURRENCY', { min: 1, max: 1024 }) ?? 32;
    this.claiming = background.add({
      step: () => this.claim(),
      restMs: CHECK_INTERVAL_MS,
      warning: "Cannot read the slow lane's jobs; trying again",
    });
  }

  async beforeApplicationShutdown(): Promise<void> {
    await Promise.all(this.running.values());
  }

  wake(): void {
    this.claiming.wake();
  }

  /** A repeated event asks no outside service a second time. */
  async score(events: DomainEvent<'comment.submitted'>[]): Promise<void> {
    if (events.length === 0) return;
    const scored = await this.database.prepared.query<{ comment_id: string; revision: number }>(
      'SELECT comment_id, revision FROM scorings WHERE comment_id = ANY ($1)',
      [events.map(({ data }) => data.comment_id)],
    );
    const done = new Set(scored.map(nameOf));
    const jobs = events.map((event) => ({
      id: nameOf(event.data),
      site: event.site,
      comment_id: event.data.comment_id,
      task: { kind: 'score' as const, event },
    }));
    await this.jobs.add(jobs.filter(({ id }) => !done.has(id)));
    this.wake();
  }

  private async claim(): Promise<boolean> {
    if (this.running.size > 0 && Date.now() - this.renewedAt > RENEW_AFTER_MS) {
      await this.jobs.renew([...this.running.keys()].map(({ id }) => id));
      this.renewedAt = Date.now();
    }
    for (const job of await this.jobs.claim(this.inPlaces, {
      perSite: this.perSite,
      inAll: MAX_JOBS_IN_ALL,
    })) {
      this.inPlaces.add(job);
      const finishing = this.run(job)
        .catch((error: unknown) => this.logger.warn({ error }, 'A slow job waits until its claim runs out'))
        .finally(() => {
          this.running.delete(job);
          this.freePlaceOf(job);
        });
      this.running.set(job, finishing);
    }
    return false;
  }

  private freePlaceOf(job: Job): void {
    if (this.inPlaces.delete(job)) this.wake();
  }

  private async run(job: Job): Promise<void> {
    const { id, task, attempts } = job;
    if (task.kind === 'feedback') {
      // It throws only before it has sent anything.
      const isOver = await this.feedback.send(job, task).catch(() => false);
      return isOver
        ? this.jobs.remove(id)
        : this.jobs.postpone(id, backoffMs(attempts - 1, FEEDBACK_BACKOFF));
    }
    try {
      await this.scorer.score(task.event, await this.scorer.chainFor(task.event), () =>
        this.freePlaceOf(job),
      );
    } catch (error) {
      if (isOutage(error) || attempts < MAX_ATTEMPTS) return this.jobs.postpone(id, backoffMs(attempts));
      const failure = { record: { ...recordOf(task.event), position: 'slow lane' }, error, attempts };
      const { traceparent } = task.event;
      const letter = deadLetterOf({ ...failure, traceparent }, { service: 'scoring', group: 'scoring' });
      await this.outbox.transaction((_transaction, emit) => {
        emit(letter);
        return Promise.resolve();
      });
    }
    return this.jobs.remove(id);
  }
}
