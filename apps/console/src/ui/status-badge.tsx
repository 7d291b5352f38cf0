import { Badge } from '@mantine/core';
import type { Answer } from '../api/api';

export type Status = Answer<'getCase'>['status'];

/** A status has one name and one colour, on every page. */
export const STATUSES: Record<Status, { label: string; color: string }> = {
  pending: { label: 'Pending', color: 'blue' },
  visible: { label: 'Visible', color: 'green' },
  held: { label: 'Held', color: 'yellow' },
  spam: { label: 'Spam', color: 'red' },
  hidden: { label: 'Hidden', color: 'violet' },
  rejected: { label: 'Rejected', color: 'orange' },
  deleted: { label: 'Deleted', color: 'gray' },
};

export function StatusBadge({ status }: { status: Status }) {
  return (
    <Badge color={STATUSES[status].color} flex="none">
      {STATUSES[status].label}
    </Badge>
  );
}
