import { Button, Stack } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@tanstack/react-query';
import { api, dataOf, type Body } from '../api/api';
import { refreshSession, useSession } from '../session/session';
import { PasswordField } from '../sign-in/password-field';
import { notifyDone } from '../ui/notify';
import { Section } from '../ui/page';
import { FormError } from '../ui/states';

export function Password() {
  const { may_set_password } = useSession();
  const form = useForm({ initialValues: { current: '', next: '' } });
  const change = useMutation({
    mutationFn: (body: Body<'changePassword'>) => dataOf(api.PUT('/api/v1/auth/password', { body })),
    meta: { showsError: true },
    onSuccess() {
      form.reset();
      notifyDone('Your password is set.');
    },
    // Also after a refusal: the time in which a link needs no old password may have run out.
    onSettled: refreshSession,
  });
  return (
    <Section title="Password" description="A new password signs you out everywhere else.">
      <form
        onSubmit={form.onSubmit(({ current, next }) =>
          change.mutate({ current_password: current || null, new_password: next }),
        )}
      >
        <Stack maw={400}>
          {!may_set_password && <PasswordField label="Current password" {...form.getInputProps('current')} />}
          <PasswordField label="New password" isNew {...form.getInputProps('next')} />
          <FormError error={change.error} />
          <Button type="submit" w="fit-content" loading={change.isPending}>
            Set the password
          </Button>
        </Stack>
      </form>
    </Section>
  );
}
