import type { Actor, CommentDecided } from '@moderato/events';
import { Problem } from '@moderato/http';
import type { CaseFile } from '../cases/case-file';
import { RULED_STATUSES } from '../cases/standing';
import { refuseClaimed } from '../claims/claim';
import { dismissReports } from '../reports/dismissal';
import { applyRuling } from './apply-ruling';
import type { Terms } from './rulings.dto';
import { undoRuling } from './undo';

export const CASE_ACTIONS = [...RULED_STATUSES, 'dismiss', 'undo'] as const;
export type CaseAction = (typeof CASE_ACTIONS)[number];

/** Does what a moderator asks, or throws a `Problem` and leaves the file as it was. */
export function perform(file: CaseFile, action: CaseAction, terms: Terms, by: Actor): void {
  refuseStale(terms, file.current);
  if (!terms.force) refuseClaimed(file.state, by);
  if (action === 'undo') undoRuling(file, terms.reason, by);
  else if (action === 'dismiss') dismissReports(file, terms.reason, by);
  else applyRuling(file, { status: action, note: terms.reason }, by);
  if (file.state.claim) file.amend({ claim: undefined });
}

function refuseStale(read: Terms, { revision, sequence }: CommentDecided): void {
  if ((read.revision ?? revision) === revision && (read.sequence ?? sequence) === sequence) return;
  const detail = `The comment is at revision ${revision}, sequence ${sequence}. Read that, then rule again.`;
  throw new Problem(409, 'stale_revision', detail, { members: { revision, sequence } });
}
