import type { Actor, CommentDecided } from '@moderato/events';
import { Problem } from '@moderato/http';
import type { BeforeRuling, CaseState } from '../cases/case';
import type { CaseFile } from '../cases/case-file';
import { nextDecision } from '../cases/next-decision';
import { moveReports } from '../reports/report-rules';

const UNDONE = 'A moderator undid the last ruling.';

/** Only the latest decision can be undone, and an undo cannot, so that a repeated request does no harm. */
export function undoableRuling({ ruling }: CommentDecided, state: CaseState): BeforeRuling | undefined {
  return ruling === null ? undefined : state.before_ruling;
}

export function undoRuling(file: CaseFile, note: string | null | undefined, by: Actor): void {
  const { current } = file;
  const before = undoableRuling(current, file.state);
  if (!before) {
    throw new Problem(409, 'nothing_to_undo', "The comment's last change was not a ruling, or was an undo.");
  }
  const { status, refusal, standing, ban_id } = before;
  moveReports(file, ({ report_id }) => before.reports[report_id], by);
  file.amend({ standing, before_ruling: undefined, ruled_at: new Date().toISOString() });
  const undo = { sequence: current.sequence, restores_ruling: before.was_ruled };
  file.decide(
    nextDecision(current, {
      status,
      refusal,
      by,
      reasons: [...new Set([...before.reasons, UNDONE])],
      note: [before.note, note].filter(Boolean).join('\n') || null,
      ruling: { previous_status: current.status, undo, ban_id },
    }),
  );
}
