import { Anchor, Button, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@tanstack/react-query';
import { Link } from 'react-router';
import { api, dataOf, type Body } from '../api/api';
import { replaceSession } from '../session/session';
import { FormError } from '../ui/states';
import { Doorway } from './doorway';
import { PasswordField } from './password-field';

export function SignInForm() {
  const form = useForm({ initialValues: { email: '', password: '' } });
  const signIn = useMutation({
    mutationFn: (body: Body<'signIn'>) => dataOf(api.POST('/api/v1/auth/sign-in', { body })),
    meta: { showsError: true },
    onSuccess: replaceSession,
  });
  return (
    <Doorway title="Sign in">
      <form onSubmit={form.onSubmit((values) => signIn.mutate(values))}>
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
          <PasswordField label="Password" {...form.getInputProps('password')} />
          <FormError error={signIn.error} />
          <Button type="submit" loading={signIn.isPending}>
            Sign in
          </Button>
        </Stack>
      </form>
      <Anchor component={Link} to="/recovery" size="sm" ta="center">
        Forgot your password?
      </Anchor>
    </Doorway>
  );
}
