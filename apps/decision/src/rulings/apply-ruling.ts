import { isRuled, type Actor } from '@moderato/events';
import type { ReportState } from '../cases/case';
import type { CaseFile } from '../cases/case-file';
import { nextDecision } from '../cases/next-decision';
import type { RuledStatus } from '../cases/standing';
import { moveReports } from '../reports/report-rules';

/** What each ruling makes of a comment's reports. Reversing a take-down reverses what it upheld. */
const REPORTS_AFTER: Record<RuledStatus, Partial<Record<ReportState, ReportState>>> = {
  visible: { open: 'dismissed', upheld: 'dismissed' },
  held: { upheld: 'open' },
  spam: { open: 'upheld' },
  hidden: { open: 'upheld' },
};

interface Order {
  status: RuledStatus;
  /** The moderator's own words. */
  note?: string | null;
  reason?: string;
  ban_id?: string;
}

export function applyRuling(file: CaseFile, { status, note, reason, ban_id }: Order, by: Actor): void {
  const { current, standing } = file;
  const reports = moveReports(file, ({ state }) => REPORTS_AFTER[status][state], by);
  const hasMovedReports = Object.keys(reports).length > 0;
  // Confirming the policy's verdict is a ruling. Repeating a ruling is none, unless it answers new reports.
  if (isRuled(current) && current.status === status && !hasMovedReports) return;

  file.amend({
    ruled_at: new Date().toISOString(),
    claim: undefined,
    standing: {
      ruled_status: status,
      upheld_reports: [...file.reports.values()].filter(({ state }) => state === 'upheld').length,
      held_revision: null,
      dismissed_revision:
        status === 'visible' && hasMovedReports ? current.revision : standing.dismissed_revision,
    },
    before_ruling: {
      status: current.status,
      reasons: current.reasons,
      refusal: current.refusal,
      note: current.personal.note,
      was_ruled: isRuled(current),
      ban_id: current.ruling?.ban_id ?? null,
      standing,
      reports,
    },
  });
  const ruling = { previous_status: current.status, undo: null, ban_id: ban_id ?? null };
  const reasons = [reason ?? `A moderator set the status to ${status}.`];
  file.decide(nextDecision(current, { status, by, reasons, note, ruling }));
}
