import type { Answer } from '../../api/api';
import { StatusBadge, type Status } from '../../ui/status-badge';

export type Action = Answer<'dryRunPolicy'>['action'];

const STATUS_AFTER: Record<Action, Status> = {
  publish: 'visible',
  hold: 'held',
  spam: 'spam',
  reject: 'rejected',
  retry: 'rejected',
  hide: 'hidden',
};

/** An action, by the status that it leads to. */
export function ActionBadge({ action }: { action: Action }) {
  return (
    <>
      <StatusBadge status={STATUS_AFTER[action]} />
      {action === 'retry' && <small>to be sent again</small>}
    </>
  );
}
