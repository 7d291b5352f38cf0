import { Batcher, latestBy } from '@moderato/concurrency';
import { Columns } from '@moderato/database';
import { createEvent, STEP, type DomainEvent } from '@moderato/events';
import { runChain, type ChainLink, type OnReport } from '@moderato/filters';
import { isOutage, Outbox } from '@moderato/messaging';
import { AKISMET_TEST_TYPE } from '@moderato/policy';
import { Environment } from '@moderato/settings';
import { SiteDirectory } from '@moderato/tenancy';
import { isPurged } from '@moderato/tombstones';
import { Injectable } from '@nestjs/common';
import { hostname } from 'node:os';
import { Counter, Registry } from 'prom-client';
import { Chains } from './chains';
import { filterMetrics } from './filter-metrics';

const COLUMNS = new Columns({
  comment_id: 'uuid',
  revision: 'integer',
  site: 'text',
  policy_version: 'integer',
  reports: 'json',
  evidence: 'json',
  worker: 'text',
  scored_at: 'timestamptz',
});

/** Runs a comment's chain, and stores the reports with their event. Comments that end together share a commit. */
@Injectable()
export class Scorer {
  private readonly worker: string;
  private readonly scored: Counter<'worker'>;
  private readonly onReport: OnReport;
  private readonly commits = new Batcher((events: DomainEvent<'comment.scored'>[]) => this.commit(events), {
    mayBeOneItem: (error) => !isOutage(error),
  });

  constructor(
    private readonly directory: SiteDirectory,
    private readonly chains: Chains,
    private readonly outbox: Outbox,
    environment: Environment,
    metrics: Registry,
  ) {
    this.worker = environment.text('MODERATO_WORKER_NAME') ?? `${hostname()}:${process.pid}`;
    this.onReport = filterMetrics(metrics);
    this.scored = new Counter({
      name: 'moderato_comments_scored_total',
      help: 'Comments that a worker has scored.',
      labelNames: ['worker'],
      registers: [metrics],
    });
  }

  async chainFor({ site: slug, data }: DomainEvent<'comment.submitted'>): Promise<ChainLink[]> {
    const policy = await this.directory.policyAt(slug, data.policy_version);
    const site = (await this.directory.site(slug)) ?? { slug, url: null };
    return this.chains.of(site, policy, data.target_type, { isTest: data.target_type === AKISMET_TEST_TYPE });
  }

  async score(
    event: DomainEvent<'comment.submitted'>,
    chain: ChainLink[],
    onRead?: () => void,
  ): Promise<void> {
    const { site, traceparent, data } = event;
    const { reports, ...found } = await runChain(
      chain,
      data,
      this.chains.onErrorAt(site, traceparent),
      this.onReport,
    );
    onRead?.();
    await this.commits.add(
      createEvent('scoring', 'comment.scored', {
        site,
        subject: data.comment_id,
        traceparent,
        data: {
          ...data,
          sequence: STEP.scored,
          reports,
          worker: this.worker,
          personal: { ...data.personal, ...found },
        },
      }),
    );
  }

  /** The outbox tells events apart by comment, so two revisions of one comment take turns. */
  private async commit(all: DomainEvent<'comment.scored'>[]): Promise<() => undefined> {
    const events = latestBy(
      all,
      ({ subject }) => subject,
      () => false,
    );
    const parameters: unknown[] = [];
    const stored = await this.outbox.commitBatch(
      `applied AS (
         INSERT INTO scorings (${COLUMNS.names}) SELECT * FROM ${COLUMNS.bind(events.map(rowOf), parameters)} AS given
         WHERE NOT ${isPurged('given.comment_id')}
         ON CONFLICT DO NOTHING RETURNING comment_id AS id
       )`,
      parameters,
      events,
    );
    this.scored.inc({ worker: this.worker }, stored.size);
    return events.length < all.length
      ? this.commit(all.filter((event) => !events.includes(event)))
      : () => undefined;
  }
}

function rowOf({ site, time, data }: DomainEvent<'comment.scored'>): object {
  const { comment_id, revision, policy_version, reports, worker, personal } = data;
  return {
    comment_id,
    revision,
    site,
    policy_version,
    reports,
    evidence: personal.evidence,
    worker,
    scored_at: time,
  };
}
