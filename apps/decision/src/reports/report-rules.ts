import { createEvent, type Actor } from '@moderato/events';
import type { Policy } from '@moderato/policy';
import { plural } from '@moderato/text';
import type { Report, ReportState } from '../cases/case';
import type { CaseFile } from '../cases/case-file';
import { nextDecision } from '../cases/next-decision';

const OUTCOMES = { open: 'reopened', upheld: 'upheld', dismissed: 'dismissed' } as const;

/** A person's first report stands, so one that comes again reopens nothing. */
export function addReport(
  file: CaseFile,
  report: Omit<Report, 'state'> & { reason: string | null },
): boolean {
  if (file.state.deleted_by || file.reports.has(report.reporter_id)) return false;
  file.putReport({ ...report, state: 'open' });
  return true;
}

/** Reports on earlier revisions count too, or an author could shake them off with an edit. */
export function holdIfReported(file: CaseFile, { reports: { hold_after } }: Policy): void {
  const { latest, standing } = file;
  if (hold_after === null || latest?.status !== 'visible') return;
  const { length: count } = file.openReports.filter(
    ({ is_trusted, revision }) =>
      is_trusted && revision > standing.dismissed_revision && revision <= latest.revision,
  );
  if (count < hold_after) return;
  const reasons = [`It has ${plural(count, 'report')} from verified people.`];
  file.amend({ standing: { ...standing, held_revision: latest.revision } });
  file.decide(nextDecision(latest, { status: 'held', by: { kind: 'reports', name: 'reports' }, reasons }));
}

/** Gives each report the state that `stateFor` names, if any, and announces that. Returns the states before. */
export function moveReports(
  file: CaseFile,
  stateFor: (report: Report) => ReportState | undefined,
  by: Actor,
): Record<string, ReportState> {
  const { comment_id, revision } = file.current;
  const before: Record<string, ReportState> = {};
  const moved = new Map<ReportState, string[]>();
  for (const report of file.reports.values()) {
    const state = stateFor(report);
    if (state === undefined || state === report.state) continue;
    before[report.report_id] = report.state;
    file.putReport({ ...report, state });
    if (!moved.get(state)?.push(report.report_id)) moved.set(state, [report.report_id]);
  }
  for (const [state, report_ids] of moved) {
    const data = { comment_id, revision, outcome: OUTCOMES[state], report_ids, by };
    const about = { site: file.stored.site, subject: comment_id };
    file.events.push(createEvent('decision', 'comment.reports-resolved', { ...about, data }));
  }
  return before;
}
