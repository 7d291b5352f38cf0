import { BanList } from '@moderato/ban-list';
import type { DomainEvent } from '@moderato/events';
import { writtenAt, type CommentStatus } from '@moderato/policy';
import { VERDICT_LANE } from '@moderato/messaging';
import { SiteDirectory } from '@moderato/tenancy';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { Counter, Registry } from 'prom-client';
import { AuthorRecords } from '../authors/author-records';
import type { CaseFile, CaseKey } from '../cases/case-file';
import { Cases } from '../cases/cases';
import { restraintOf } from '../cases/standing';
import { recordDeleted } from '../deletions/deletion';
import { ruleByLabel } from '../labels/labels';
import { holdIfReported } from '../reports/report-rules';
import { automaticDecision, type Dossier } from './automatic-decision';

/** Gathers each scored revision's facts, has the pure `decide` judge them, and records both. */
@Controller()
export class DecidingConsumer {
  private readonly verdicts: Counter<'status'>;

  constructor(
    private readonly directory: SiteDirectory,
    private readonly bans: BanList,
    private readonly records: AuthorRecords,
    private readonly cases: Cases,
    metrics: Registry,
  ) {
    this.verdicts = new Counter({
      name: 'moderato_verdicts_total',
      help: 'Automatic decisions, by the status that they gave.',
      labelNames: ['status'],
      registers: [metrics],
    });
  }

  @EventPattern('comment.scored', VERDICT_LANE)
  async onScored(@Payload() events: DomainEvent<'comment.scored'>[]): Promise<void> {
    const dossiers = await Promise.all(events.map((event) => this.lookUp(event)));
    const statuses = await this.cases.change(dossiers, decideOnce, { areLikelyNew: true });
    for (const status of statuses) if (status) this.verdicts.inc({ status });
  }

  private async lookUp({
    site,
    traceparent,
    data,
  }: DomainEvent<'comment.scored'>): Promise<CaseKey & Dossier> {
    const { comment_id: id, author_id, edit } = data;
    const at = writtenAt(data);
    const policy = await this.directory.policyAt(site, data.policy_version);
    const [ban, record] = await Promise.all([
      // Catches a comment that intake let in during the moment that a ban takes to spread.
      this.bans.find(site, { user_id: author_id, ...data.personal.author }, at),
      this.records.find({ site, author_id, at, except: edit && id }),
    ]);
    return { site, id, traceparent, scored: data, policy, ban, record };
  }
}

function decideOnce(file: CaseFile, dossier: Dossier): CommentStatus | undefined {
  const { deleted_by } = file.state;
  if (file.hasDecided(dossier.scored.revision) || (deleted_by && file.latest)) return undefined;
  const decision = automaticDecision(dossier, restraintOf(file.standing));
  if (deleted_by) {
    recordDeleted(file, decision, deleted_by);
    return undefined;
  }
  const isFirst = file.latest === null;
  file.decide(decision);
  if (isFirst) ruleByLabel(file);
  holdIfReported(file, dossier.policy);
  return decision.status;
}
