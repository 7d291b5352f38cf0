import type { Actor, CommentDecided } from '@moderato/events';
import type { CaseFile } from '../cases/case-file';
import { nextDecision } from '../cases/next-decision';

/** Its standing stays, so that deleting a comment forgives no ruling on it. */
export function deleteCase(file: CaseFile, by: Actor): void {
  if (file.state.deleted_by) return;
  file.amend({ deleted_by: by, claim: undefined });
  file.reports.clear();
  if (file.latest) recordDeleted(file, file.latest, by);
}

/** Unannounced: `comment.deleted` has told everyone. */
export function recordDeleted(file: CaseFile, latest: CommentDecided, by: Actor): void {
  file.record(nextDecision(latest, { status: 'deleted', by, reasons: ['It was deleted.'] }), new Date());
}
