import { Button } from '@mantine/core';
import { modals } from '@mantine/modals';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';

/** Opens a form in a dialog of the same name. */
export function AddButton({ label, children }: { label: string; children: ReactNode }) {
  return (
    <Button
      size="xs"
      leftSection={<IconPlus size={15} />}
      onClick={() => modals.open({ title: label, children })}
    >
      {label}
    </Button>
  );
}
