import type { Actor } from '@moderato/events';
import type { CaseFile } from '../cases/case-file';
import { applyRuling } from '../rulings/apply-ruling';
import { moveReports } from './report-rules';

/** For a comment that is shown, or would be but for its reports, this is an approval. Others keep their status. */
export function dismissReports(file: CaseFile, note: string | null | undefined, by: Actor): void {
  const { current, standing, openReports } = file;
  if (openReports.length === 0) return;
  if (current.status === 'visible' || standing.held_revision === current.revision) {
    applyRuling(file, { status: 'visible', note }, by);
    return;
  }
  moveReports(file, ({ state }) => (state === 'open' ? 'dismissed' : undefined), by);
  file.amend({
    standing: { ...standing, held_revision: null, dismissed_revision: current.revision },
    before_ruling: undefined,
  });
}
