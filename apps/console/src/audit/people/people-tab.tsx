import { Button, Group, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation } from '@tanstack/react-query';
import { api, dataOf, type Body } from '../../api/api';
import { useSite } from '../../session/site-scope';
import { Section } from '../../ui/page';
import { FormError } from '../../ui/states';
import { Erasures } from './erasures';
import { Person } from './person';

export function PeopleTab() {
  const { slug: site } = useSite();
  const form = useForm({ initialValues: { user_id: '', email: '' } });
  const search = useMutation({
    mutationFn: (body: Body<'findPerson'>) =>
      dataOf(api.POST('/api/v1/admin/audit/people/find', { params: { query: { site } }, body })),
    meta: { showsError: true },
  });
  return (
    <>
      <Section
        title="A person’s request"
        description="Find them by either or both, then export or erase all that this site holds on them."
      >
        <form
          onSubmit={form.onSubmit(({ user_id, email }) =>
            search.mutate({ user_id: user_id.trim() || null, email: email.trim() || null }),
          )}
        >
          <Group gap="xs" align="end">
            <TextInput
              flex="1 1 12rem"
              label="User id"
              maxLength={128}
              autoComplete="off"
              {...form.getInputProps('user_id')}
            />
            <TextInput
              flex="1 1 12rem"
              label="E-mail address"
              maxLength={320}
              autoComplete="off"
              {...form.getInputProps('email')}
            />
            <Button type="submit" variant="default" loading={search.isPending}>
              Find
            </Button>
          </Group>
        </form>
        <FormError error={search.error} />
        {search.data && (
          <Person site={site} name={search.variables} found={search.data} onErased={search.reset} />
        )}
      </Section>
      <Erasures site={site} />
    </>
  );
}
