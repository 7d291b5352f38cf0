import { createEvent, isLaterStep, type CommentDecided, type DomainEvent } from '@moderato/events';
import { notFound, Problem } from '@moderato/http';
import type { Case, CaseState, Report } from './case';
import { NO_STANDING, type Standing } from './standing';

export interface CaseKey {
  site: string;
  id: string;
  /** Of the event that asks for a change. A request's own needs no passing. */
  traceparent?: string;
}

/** A case as it was read. Before its first decision it has no `latest`. */
export interface StoredCase extends CaseKey {
  version: number;
  latest: CommentDecided | null;
  decided_at: Date | null;
  state: CaseState;
  reports: Report[];
  decided_revisions: number[];
}

export function blankCase({ site, id }: CaseKey): StoredCase {
  return {
    site,
    id,
    version: 0,
    latest: null,
    decided_at: null,
    state: {},
    reports: [],
    decided_revisions: [],
  };
}

/** One case while it is being changed, in memory. It notes what has to be stored and what has to be told. */
export class CaseFile {
  latest: CommentDecided | null;
  decidedAt: Date | null;
  state: CaseState;
  /** By reporter. */
  readonly reports: Map<string, Report>;
  readonly decisions: { data: CommentDecided; at: Date }[] = [];
  readonly changedReports = new Map<string, Report & { reason?: string | null }>();
  readonly events: DomainEvent[] = [];

  constructor(readonly stored: StoredCase) {
    this.latest = stored.latest;
    this.decidedAt = stored.decided_at;
    this.state = stored.state;
    this.reports = new Map(stored.reports.map((report) => [report.reporter_id, report]));
  }

  get isChanged(): boolean {
    const { state, latest } = this.stored;
    return (
      this.state !== state || this.latest !== latest || this.decisions.length + this.changedReports.size > 0
    );
  }

  get standing(): Standing {
    return this.state.standing ?? NO_STANDING;
  }

  get openReports(): Report[] {
    return [...this.reports.values()].filter(({ state }) => state === 'open');
  }

  /** Its latest decision, for a moderator who is about to act on it. */
  get current(): CommentDecided {
    this.refuseUnlessOpen();
    return this.latest;
  }

  refuseUnlessOpen(): asserts this is { latest: CommentDecided } {
    if (!this.latest) throw notFound('decided comment');
    if (this.state.deleted_by) throw new Problem(409, 'comment_deleted', 'The comment has been deleted.');
  }

  toCase(): Case {
    const { stored, latest, decidedAt, openReports, state } = this;
    if (!latest || !decidedAt) throw notFound('decided comment');
    return { site: stored.site, latest, decided_at: decidedAt, reports: openReports.length, state };
  }

  hasDecided(revision: number): boolean {
    return (
      this.stored.decided_revisions.includes(revision) ||
      this.decisions.some(({ data }) => data.revision === revision)
    );
  }

  amend(changes: CaseState): void {
    this.state = { ...this.state, ...changes };
  }

  /** Takes something out of the latest decision's personal part, with no new decision. */
  redact(personal: CommentDecided['personal']): void {
    this.latest &&= { ...this.latest, personal };
  }

  putReport(report: Report & { reason?: string | null }): void {
    this.reports.set(report.reporter_id, report);
    this.changedReports.set(report.reporter_id, report);
  }

  /** Records a decision, and announces it. */
  decide(data: CommentDecided): void {
    const { site, id } = this.stored;
    const event = createEvent('decision', 'comment.decided', { site, subject: id, data });
    this.events.push(event);
    this.record(data, new Date(event.time));
  }

  /** One on a revision that has been overtaken only joins the history. */
  record(data: CommentDecided, at: Date): void {
    this.decisions.push({ data, at });
    if (this.latest && !isLaterStep(data, this.latest)) return;
    this.latest = data;
    this.decidedAt = at;
  }
}
