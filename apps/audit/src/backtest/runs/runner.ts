import { Loop } from '@moderato/concurrency';
import { newId } from '@moderato/events';
import { Problem } from '@moderato/http';
import { isOutage } from '@moderato/messaging';
import { Logger } from '@moderato/observability';
import type { Site } from '@moderato/tenancy';
import { Injectable, type BeforeApplicationShutdown, type OnApplicationBootstrap } from '@nestjs/common';
import { ArchivedHistory } from '../history/archived-history';
import type { Report } from '../report/report';
import { runTrial, type Question } from '../trial';
import { pace } from './pace';
import { INTERRUPTED, RunStore, type Progress } from './run-store';
import type { RunKey, RunQuery, RunView } from './run.dto';

const MAX_OPEN = 20;
const MAX_OPEN_PER_SITE = 3;
const HEARTBEAT_MS = 250;

interface Order {
  site: Site;
  kind: RunKey['kind'];
  question: Question;
  query: RunQuery;
}

interface Run extends Order {
  progress: Progress;
  stopping: AbortController;
}

/** Works through this instance's runs in the background. One at a time, which bounds their memory. */
@Injectable()
export class Runner implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private readonly open = new Map<string, Run>();
  private readonly onError = (error: unknown) =>
    this.logger.warn({ error }, "Cannot record a backtest's state");
  private readonly working = new Loop({ step: () => this.workOnNext(), onError: this.onError });
  private readonly heartbeat = new Loop({
    step: () => this.beat(),
    restMs: HEARTBEAT_MS,
    onError: this.onError,
  });

  constructor(
    private readonly store: RunStore,
    private readonly histories: ArchivedHistory,
    private readonly logger: Logger,
  ) {}

  onApplicationBootstrap(): void {
    this.working.start();
    this.heartbeat.start();
  }

  async beforeApplicationShutdown(): Promise<void> {
    const open = [...this.open.values()];
    for (const { stopping } of open) stopping.abort();
    await Promise.all([this.working.stop(), this.heartbeat.stop()]);
    for (const { progress } of open)
      await this.store.finish(progress, { error: INTERRUPTED }).catch(this.onError);
  }

  async start(order: Order): Promise<RunView> {
    const key = { site: order.site.slug, kind: order.kind, id: newId() };
    await this.store.create(key);
    if (!this.hasRoomFor(key.site)) {
      await this.store.discard(key);
      const detail = 'Too many backtests are waiting. Cancel one, or try again when it is done.';
      throw new Problem(429, 'too_many_backtests', detail, { headers: { 'retry-after': '10' } });
    }
    const progress: Progress = { id: key.id, status: 'queued', done: 0, total: null };
    this.open.set(key.id, { ...order, progress, stopping: new AbortController() });
    this.working.wake();
    return this.store.get(key);
  }

  /** If another instance has the run, it finds out with its next heartbeat. */
  async cancel(key: RunKey): Promise<RunView> {
    await this.store.cancel(key);
    const run = await this.store.get(key);
    this.drop(run.id);
    return run;
  }

  private hasRoomFor(slug: string): boolean {
    const own = [...this.open.values()].filter(({ site }) => site.slug === slug);
    return this.open.size < MAX_OPEN && own.length < MAX_OPEN_PER_SITE;
  }

  private async workOnNext(): Promise<boolean> {
    const [run] = this.open.values();
    if (!run) return false;
    try {
      await this.store.finish(run.progress, { report: await this.work(run) });
    } catch (error) {
      if (run.stopping.signal.aborted) return true;
      this.logger.error({ error, site: run.site.slug }, 'A backtest failed');
      const cause = isOutage(error)
        ? 'The database was not available. Start it again.'
        : 'Something went wrong on our side. It is in the log.';
      await this.store.finish(run.progress, { error: cause });
    } finally {
      this.drop(run.progress.id);
    }
    return true;
  }

  private async work({ site, question, query, progress, stopping }: Run): Promise<Report> {
    const { from, to, limit, examples } = query;
    progress.status = 'running';
    const history = await this.histories.of(site, { from, to, limit, leadInMs: question.leadInMs });
    progress.total = history.total;
    const giveWay = pace(stopping.signal);
    return runTrial(question.trialOn(history, examples), history, (done) => {
      progress.done = done;
      return giveWay();
    });
  }

  private async beat(): Promise<boolean> {
    const runs = [...this.open.values()].map(({ progress }) => progress);
    const wanted = runs.length > 0 ? await this.store.keepAlive(runs) : [];
    for (const { id } of runs) if (!wanted.includes(id)) this.drop(id);
    return false;
  }

  private drop(id: string): void {
    this.open.get(id)?.stopping.abort();
    this.open.delete(id);
  }
}
