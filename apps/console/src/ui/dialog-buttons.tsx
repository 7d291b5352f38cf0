import { Button, Group, type ButtonProps } from '@mantine/core';
import { modals } from '@mantine/modals';

/** The foot of a form in a dialog. */
export function DialogButtons(submit: ButtonProps) {
  return (
    <Group justify="flex-end" gap="xs">
      <Button variant="default" onClick={() => modals.closeAll()}>
        Cancel
      </Button>
      <Button type="submit" {...submit} />
    </Group>
  );
}
