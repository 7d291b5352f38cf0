import {
  Button,
  Checkbox,
  Group,
  Input,
  NumberInput,
  SegmentedControl,
  Stack,
  TextInput,
} from '@mantine/core';
import { isNotEmpty, useForm } from '@mantine/form';
import { modals } from '@mantine/modals';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Body } from '../api/api';
import { DialogButtons } from '../ui/dialog-buttons';
import { FormError } from '../ui/states';

export type BanTerms = Omit<Body<'banInBulk'>, 'subjects'>;

const LENGTHS = [
  { value: '1', label: '1 h' },
  { value: '24', label: '24 h' },
  { value: '168', label: '7 d' },
  { value: '0', label: 'Permanent' },
  { value: 'other', label: 'Other' },
];
const REASONS = ['Spam', 'Insults', 'Harassment', 'Hate speech', 'Off topic'];

interface Props {
  /** The fields that say whom to ban. */
  subjects: ReactNode;
  options?: ReactNode;
  focusesReason?: boolean;
  onSubmit: (terms: BanTerms) => Promise<void>;
}

export function BanForm({ subjects, options, focusesReason, onSubmit }: Props) {
  const form = useForm({
    initialValues: { reason: '', length: '24', days: 30, remove_comments: false, shadow: false },
    validate: {
      reason: isNotEmpty('Give a reason.'),
      // An empty field would count as 0, which means for good.
      days: (days, { length }) => (length !== 'other' || days >= 1 ? null : 'Give 1 to 365 days.'),
    },
  });
  const ban = useMutation({
    mutationFn: onSubmit,
    meta: { showsError: true },
    onSuccess: () => modals.closeAll(),
  });
  const submit = form.onSubmit(({ length, days, ...terms }) =>
    ban.mutate({ ...terms, duration_hours: length === 'other' ? days * 24 : Number(length) }),
  );
  return (
    <form onSubmit={submit}>
      <Stack>
        {subjects}
        <div>
          <TextInput
            label="Reason"
            description="They will read this."
            maxLength={1000}
            data-autofocus={focusesReason}
            {...form.getInputProps('reason')}
          />
          <Group gap={6} mt={8}>
            {REASONS.map((reason) => (
              <Button
                key={reason}
                size="compact-xs"
                h={24}
                fw={400}
                variant="default"
                radius="xl"
                onClick={() => form.setFieldValue('reason', reason)}
              >
                {reason}
              </Button>
            ))}
          </Group>
        </div>
        <Input.Wrapper label="For" labelElement="div">
          <SegmentedControl fullWidth aria-label="For" data={LENGTHS} {...form.getInputProps('length')} />
        </Input.Wrapper>
        {form.values.length === 'other' && (
          <NumberInput label="Days" min={1} max={365} allowDecimal={false} {...form.getInputProps('days')} />
        )}
        <Stack gap="xs">
          {options}
          <Checkbox
            label="Take down all their comments"
            description="Lifting or undoing the ban does not bring them back."
            {...form.getInputProps('remove_comments', { type: 'checkbox' })}
          />
          <Checkbox
            label="Shadow ban"
            description="They are not told, and what they write becomes spam."
            {...form.getInputProps('shadow', { type: 'checkbox' })}
          />
        </Stack>
        <FormError error={ban.error} />
        <DialogButtons color="red" loading={ban.isPending}>
          Ban
        </DialogButtons>
      </Stack>
    </form>
  );
}
