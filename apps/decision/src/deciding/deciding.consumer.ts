import { BanList } from '@moderato/ban-list';
import { latestBy } from '@moderato/concurrency';
import { createEvent, isLaterStep, STEP, type DomainEvent } from '@moderato/events';
import { Outbox } from '@moderato/messaging';
import { decide, ENGINE_VERSION, gatherFacts, STATUS_AFTER } from '@moderato/policy';
import { SiteDirectory } from '@moderato/tenancy';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { Counter, Registry } from 'prom-client';
import { AuthorHistory } from '../authors/author-history';
import { caseRows, RECORD_DECISIONS } from '../cases/record-decisions';

/** Gathers each scored comment's facts, has the pure `decide` judge them, and records both. */
@Controller()
export class DecidingConsumer {
  private readonly verdicts: Counter<'status'>;

  constructor(
    private readonly directory: SiteDirectory,
    private readonly bans: BanList,
    private readonly history: AuthorHistory,
    private readonly outbox: Outbox,
    metrics: Registry,
  ) {
    this.verdicts = new Counter({
      name: 'moderato_verdicts_total',
      help: 'Automatic decisions, by the status that they gave.',
      labelNames: ['status'],
      registers: [metrics],
    });
  }

  @EventPattern('comment.scored')
  async onScored(@Payload() events: DomainEvent<'comment.scored'>[]): Promise<void> {
    const current = latestBy(
      events,
      ({ data }) => data.comment_id,
      (event, other) => isLaterStep(event.data, other.data),
    );
    const decided = await Promise.all(current.map((event) => this.decideOn(event)));
    const applied = await this.outbox.commitBatch(RECORD_DECISIONS, [caseRows(decided)], decided);
    for (const { data } of decided)
      if (applied.has(data.comment_id)) this.verdicts.inc({ status: data.status });
  }

  private async decideOn({
    site,
    data,
  }: DomainEvent<'comment.scored'>): Promise<DomainEvent<'comment.decided'>> {
    const {
      reports,
      worker,
      personal: { evidence, ...personal },
      ...comment
    } = data;
    const policy = await this.directory.policyAt(site, comment.policy_version);
    const [ban, record] = await Promise.all([
      // Catches a comment that intake let in during the moment that a ban takes to spread.
      this.bans.find(site, { user_id: comment.author_id, ...personal.author }, comment.submitted_at),
      this.history.recordOf(site, comment.author_id, comment.submitted_at),
    ]);
    const facts = gatherFacts(
      data,
      { reports, evidence, banned: ban?.shadow === false, shadowBanned: ban?.shadow, record },
      policy,
    );
    const { action, notify, ...verdict } = decide(facts, policy);
    return createEvent('decision', 'comment.decided', {
      site,
      subject: comment.comment_id,
      data: {
        ...comment,
        ...verdict,
        sequence: STEP.decided,
        status: STATUS_AFTER[action],
        by: { kind: 'policy', name: 'policy' },
        automatic: { action, notify, engine_version: ENGINE_VERSION, facts },
        ruling: null,
        personal: { ...personal, note: null },
      },
    });
  }
}
