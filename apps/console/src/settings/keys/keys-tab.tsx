import { Radio, Stack, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { api, dataOf } from '../../api/api';
import { refresh } from '../../api/query-client';
import { useSite } from '../../session/site-scope';
import { AddButton } from '../../ui/add-button';
import { DialogForm } from '../../ui/dialog-form';
import { Section } from '../../ui/page';
import { PagedRows } from '../../ui/paged-rows';
import { showOnce } from '../../ui/show-once';
import { KeyRow } from './key-row';
import { KEY_KINDS, type Key } from './kinds';

const PATH = '/api/v1/admin/sites/{slug}/keys';

export function KeysTab() {
  const { slug } = useSite();
  const add = (
    <AddButton label="New key">
      <NewKey slug={slug} />
    </AddButton>
  );
  return (
    <Section
      title="Keys"
      description="A key is shown once, when it is made. Keep it on your server."
      actions={add}
    >
      <PagedRows
        queryKey={['keys', slug]}
        fetchPage={(page) => dataOf(api.GET(PATH, { params: { path: { slug }, query: { page } } }))}
        keyOf={({ id }) => id}
      >
        {(key) => <KeyRow slug={slug} {...key} />}
      </PagedRows>
    </Section>
  );
}

function NewKey({ slug }: { slug: string }) {
  const form = useForm<{ kind: Key['kind']; name: string }>({ initialValues: { kind: 'api', name: '' } });
  const body = { ...form.values, name: form.values.name.trim() || null };
  return (
    <DialogForm
      action="Make the key"
      send={() => dataOf(api.POST(PATH, { params: { path: { slug } }, body })).finally(refresh('keys'))}
      onDone={({ kind, key }) => showOnce('Your new key', { [KEY_KINDS[kind].label]: key })}
    >
      <TextInput
        label="Name (optional)"
        description="Where it is used."
        maxLength={100}
        data-autofocus
        {...form.getInputProps('name')}
      />
      <Radio.Group label="Kind" {...form.getInputProps('kind')}>
        <Stack gap={8} mt={6}>
          {Object.entries(KEY_KINDS).map(([kind, about]) => (
            <Radio key={kind} value={kind} {...about} />
          ))}
        </Stack>
      </Radio.Group>
    </DialogForm>
  );
}
