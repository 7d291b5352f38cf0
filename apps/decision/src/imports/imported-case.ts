import type { CommentDecided, DomainEvent } from '@moderato/events';
import type { Policy } from '@moderato/policy';
import type { CaseFile } from '../cases/case-file';
import type { RuledStatus } from '../cases/standing';
import { recordDeleted } from '../deletions/deletion';
import { holdIfReported } from '../reports/report-rules';

const BY_IMPORT = { kind: 'import', name: 'an import' };

type Imported = DomainEvent<'comment.imported'>;

/** Unannounced: nothing was decided here, so nobody is mailed and no strike is counted. */
export function openImportedCase(
  file: CaseFile,
  { event, policy }: { event: Imported; policy: Policy },
): void {
  const { data, time } = event;
  const { deleted_by } = file.state;
  if (file.hasDecided(data.revision) || (deleted_by && file.latest)) return;
  const decision: CommentDecided = {
    ...data,
    by: BY_IMPORT,
    spam_rules: [],
    refusal: null,
    automatic: null,
    ruling: null,
    personal: { ...data.personal, note: null },
  };
  if (deleted_by) {
    recordDeleted(file, decision, deleted_by);
    return;
  }

  const ruled_status = file.latest ? null : restraintIn(data);
  if (ruled_status) file.amend({ standing: { ...file.standing, ruled_status } });
  if (data.status === 'deleted') file.amend({ deleted_by: BY_IMPORT });
  file.record(decision, new Date(time));
  holdIfReported(file, policy);
}

/** What an edit does not end. Spam that nobody vouches for is judged anew, as the policy's own is. */
function restraintIn({ status, imported }: Imported['data']): RuledStatus | null {
  return status === 'held' || status === 'hidden' || (status === 'spam' && imported.teaches) ? status : null;
}
