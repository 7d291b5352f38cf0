import { Button, Radio, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@tanstack/react-query';
import { api, dataOf, type Body } from '../api/api';
import { refreshSession, useSession, type Session } from '../session/session';
import { notifyDone } from '../ui/notify';
import { Section } from '../ui/page';
import { FormError } from '../ui/states';

const MAIL: Record<Session['account']['mail'], string> = {
  each: 'A mail for each',
  hourly: 'A digest every hour',
  daily: 'A digest every day',
  none: 'No mail',
};

export function Profile() {
  const { name, mail, email, is_operator } = useSession().account;
  const form = useForm({ initialValues: { name, mail, email: email ?? '' } });
  const save = useMutation({
    mutationFn: (body: Body<'updateOwnAccount'>) => dataOf(api.PATCH('/api/v1/auth/account', { body })),
    meta: { showsError: true },
    async onSuccess() {
      await refreshSession();
      notifyDone('Your profile is saved.');
    },
  });
  return (
    <Section title="Profile">
      <form onSubmit={form.onSubmit((values) => save.mutate({ ...values, email: values.email || null }))}>
        <Stack maw={400}>
          <TextInput
            label="Name"
            description="Colleagues see it beside your rulings."
            autoComplete="name"
            required
            withAsterisk={false}
            {...form.getInputProps('name')}
          />
          {is_operator && (
            <TextInput
              label="E-mail address"
              description="You sign in with it."
              type="email"
              autoComplete="username"
              {...form.getInputProps('email')}
            />
          )}
          <Radio.Group label="When comments wait for a moderator" {...form.getInputProps('mail')}>
            <Stack gap={8} mt={6}>
              {Object.entries(MAIL).map(([value, label]) => (
                <Radio key={value} value={value} label={label} />
              ))}
            </Stack>
          </Radio.Group>
          <FormError error={save.error} />
          <Button type="submit" w="fit-content" loading={save.isPending}>
            Save
          </Button>
        </Stack>
      </form>
    </Section>
  );
}
