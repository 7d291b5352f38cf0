import { Stack } from '@mantine/core';
import { modals } from '@mantine/modals';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { DialogButtons } from './dialog-buttons';
import { FormError } from './states';

interface Props<Result> {
  /** The verb on the button. */
  action: string;
  color?: string;
  send: () => Promise<Result>;
  /** Called once the dialog is closed, so that it may open another. */
  onDone?: (result: Result) => void;
  children: ReactNode;
}

/** A form in a dialog, which stays open with its values if it is refused. */
export function DialogForm<Result>({ action, color, send, onDone, children }: Props<Result>) {
  const submission = useMutation({
    mutationFn: send,
    meta: { showsError: true },
    onSuccess(result) {
      modals.closeAll();
      onDone?.(result);
    },
  });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        submission.mutate();
      }}
    >
      <Stack>
        {children}
        <FormError error={submission.error} />
        <DialogButtons color={color} loading={submission.isPending}>
          {action}
        </DialogButtons>
      </Stack>
    </form>
  );
}
