import { Stack, Text, Textarea } from '@mantine/core';
import { useForm } from '@mantine/form';
import { modals } from '@mantine/modals';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { DialogButtons } from './dialog-buttons';
import { FormError } from './states';

interface Question {
  lead?: ReactNode;
  /** Who will read the reason. */
  description: string;
  action: string;
  color?: string;
  isOptional?: boolean;
  onSubmit: (reason: string) => unknown;
}

export function askForReason(title: string, question: Question): void {
  modals.open({ title, children: <ReasonForm {...question} /> });
}

function ReasonForm({ lead, description, action, color, isOptional, onSubmit }: Question) {
  const form = useForm({
    initialValues: { reason: '' },
    validate: { reason: (reason) => (isOptional || reason.trim() ? null : 'Give a reason.') },
  });
  const submission = useMutation({
    mutationFn: async (reason: string) => await onSubmit(reason),
    meta: { showsError: true },
    onSuccess: () => modals.closeAll(),
  });
  return (
    <form onSubmit={form.onSubmit(({ reason }) => submission.mutate(reason.trim()))}>
      <Stack>
        {lead && (
          <Text component="div" size="sm">
            {lead}
          </Text>
        )}
        <Textarea
          label={isOptional ? 'Reason (optional)' : 'Reason'}
          description={description}
          rows={3}
          maxLength={1000}
          data-autofocus
          {...form.getInputProps('reason')}
        />
        <FormError error={submission.error} />
        <DialogButtons color={color} loading={submission.isPending}>
          {action}
        </DialogButtons>
      </Stack>
    </form>
  );
}
