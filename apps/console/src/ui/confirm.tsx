import { Text } from '@mantine/core';
import { modals } from '@mantine/modals';
import type { ReactNode } from 'react';

interface Confirmation {
  title: string;
  /** What will follow, and whether it can be taken back. */
  body: ReactNode;
  /** The verb on the button. */
  action: string;
  danger?: boolean;
  onConfirm: () => void;
}

export function confirmFirst({ title, body, action, danger, onConfirm }: Confirmation): void {
  modals.openConfirmModal({
    title,
    children: (
      <Text component="div" size="sm">
        {body}
      </Text>
    ),
    labels: { confirm: action, cancel: 'Cancel' },
    confirmProps: { color: danger ? 'red' : undefined },
    onConfirm,
  });
}
