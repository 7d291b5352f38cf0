import { Button, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useMutation, useQuery } from '@tanstack/react-query';
import { api, dataOf, type Answer } from '../api/api';
import { refresh } from '../api/query-client';
import { refreshSession } from '../session/session';
import { useSite } from '../session/site-scope';
import { notifyDone } from '../ui/notify';
import { Section } from '../ui/page';
import { FormError, Loaded } from '../ui/states';

export function SiteTab() {
  const { slug } = useSite();
  const site = useQuery({
    queryKey: ['sites', 'one', slug],
    queryFn: () => dataOf(api.GET('/api/v1/admin/sites/{slug}', { params: { path: { slug } } })),
  });
  return (
    <Section title="Site">
      <Loaded query={site}>{(site) => <SiteForm {...site} />}</Loaded>
    </Section>
  );
}

function SiteForm({ slug, name, url }: Answer<'getSite'>) {
  const form = useForm({ initialValues: { name, url: url ?? '' } });
  const save = useMutation({
    mutationFn: ({ name, url }: typeof form.values) =>
      dataOf(
        api.PATCH('/api/v1/admin/sites/{slug}', {
          params: { path: { slug } },
          body: { name, url: url || null },
        }),
      ),
    meta: { showsError: true },
    async onSuccess() {
      await refreshSession().finally(refresh('sites'));
      notifyDone('The site is saved.');
    },
  });
  return (
    <form onSubmit={form.onSubmit((values) => save.mutate(values))}>
      <Stack maw={400}>
        <TextInput
          label="Name"
          description="Shown here, and in mail."
          required
          withAsterisk={false}
          maxLength={200}
          {...form.getInputProps('name')}
        />
        <TextInput
          label="URL"
          description="Its front page."
          type="url"
          placeholder="https://blog.example"
          maxLength={2000}
          {...form.getInputProps('url')}
        />
        <TextInput
          label="Slug"
          description="Its name in the API, which never changes."
          variant="filled"
          readOnly
          value={slug}
        />
        <FormError error={save.error} />
        <Button type="submit" w="fit-content" loading={save.isPending}>
          Save
        </Button>
      </Stack>
    </form>
  );
}
