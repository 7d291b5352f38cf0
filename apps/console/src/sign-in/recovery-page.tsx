import { Alert, Anchor, Button, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@tanstack/react-query';
import { Link } from 'react-router';
import { api, dataOf, type Body } from '../api/api';
import { FormError } from '../ui/states';
import { Doorway } from './doorway';

export function RecoveryPage() {
  const form = useForm({ initialValues: { email: '' } });
  const recovery = useMutation({
    mutationFn: (body: Body<'requestRecovery'>) => dataOf(api.POST('/api/v1/auth/recovery', { body })),
    meta: { showsError: true },
  });
  return (
    <Doorway
      title="Forgot your password?"
      lead="We will mail you a link that signs you in, and you can set a new one."
    >
      {recovery.data ? (
        <Alert color="green">{recovery.data.detail}</Alert>
      ) : (
        <form onSubmit={form.onSubmit((values) => recovery.mutate(values))}>
          <Stack>
            <TextInput
              label="E-mail address"
              type="email"
              autoComplete="username"
              autoFocus
              required
              withAsterisk={false}
              {...form.getInputProps('email')}
            />
            <FormError error={recovery.error} />
            <Button type="submit" loading={recovery.isPending}>
              Send the link
            </Button>
          </Stack>
        </form>
      )}
      <Anchor component={Link} to="/" size="sm" ta="center">
        Back to signing in
      </Anchor>
    </Doorway>
  );
}
