import { createEvent, STEP, type DomainEvent } from '@moderato/events';
import { Outbox } from '@moderato/messaging';
import { Logger } from '@moderato/observability';
import { Environment } from '@moderato/settings';
import { SiteDirectory } from '@moderato/tenancy';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { hostname } from 'node:os';
import { Counter, Registry } from 'prom-client';
import { chainOf } from '../chain/assemble-chain';
import { runChain } from '../chain/run-chain';

@Controller()
export class ScoringConsumer {
  private readonly worker: string;
  private readonly scored: Counter<'worker'>;

  constructor(
    private readonly directory: SiteDirectory,
    private readonly outbox: Outbox,
    private readonly logger: Logger,
    environment: Environment,
    metrics: Registry,
  ) {
    this.worker = environment.text('MODERATO_WORKER_NAME') ?? `${hostname()}:${process.pid}`;
    this.scored = new Counter({
      name: 'moderato_comments_scored_total',
      help: 'Comments that a worker has scored.',
      labelNames: ['worker'],
      registers: [metrics],
    });
  }

  @EventPattern('comment.submitted')
  async onSubmitted(@Payload() events: DomainEvent<'comment.submitted'>[]): Promise<void> {
    const scored = await Promise.all(events.map((event) => this.score(event)));
    const stored = await this.outbox.commitBatch(
      `applied AS (
         INSERT INTO scorings SELECT * FROM json_populate_recordset(NULL::scorings, $1)
         ON CONFLICT DO NOTHING RETURNING comment_id AS id
       )`,
      [JSON.stringify(scored.map(rowOf))],
      scored,
    );
    this.scored.inc({ worker: this.worker }, stored.size);
  }

  private async score({
    site,
    data,
  }: DomainEvent<'comment.submitted'>): Promise<DomainEvent<'comment.scored'>> {
    const policy = await this.directory.policyAt(site, data.policy_version);
    const { reports, evidence } = await runChain(chainOf(policy), data, (filter, error) =>
      this.logger.warn({ error, site, filter }, 'A filter failed'),
    );
    return createEvent('scoring', 'comment.scored', {
      site,
      subject: data.comment_id,
      data: {
        ...data,
        sequence: STEP.scored,
        reports,
        worker: this.worker,
        personal: { ...data.personal, evidence },
      },
    });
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
