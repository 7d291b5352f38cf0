import { Checkbox, SegmentedControl, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { api, dataOf } from '../../api/api';
import { refresh } from '../../api/query-client';
import { about } from '../../comments/case';
import { DialogForm } from '../../ui/dialog-form';
import { showOnce } from '../../ui/show-once';
import { EVENTS, WEBHOOK_KINDS, type Webhook } from './webhook';

/** Makes a webhook, or changes the one that is given. */
export function WebhookForm({ site, webhook }: { site: string; webhook?: Webhook }) {
  // The API gives a URL back without its secret parts, so the field starts empty, which keeps it.
  const form = useForm<Pick<Webhook, 'kind' | 'events' | 'url'> & { name: string }>({
    initialValues: {
      kind: 'standard',
      name: webhook?.name ?? '',
      url: '',
      events: webhook?.events ?? ['comment.held'],
    },
  });

  async function save(): Promise<string | null> {
    const { kind, name, url, events } = form.values;
    if (!webhook) {
      const body = { kind, name: name || null, url, events };
      return (await dataOf(api.POST('/api/v1/admin/webhooks', { params: { query: { site } }, body }))).secret;
    }
    await dataOf(
      api.PATCH('/api/v1/admin/webhooks/{id}', {
        ...about(webhook),
        body: { name, url: url || undefined, events },
      }),
    );
    return null;
  }
  return (
    <DialogForm
      action={webhook ? 'Save' : 'Add the webhook'}
      send={() => save().finally(refresh('webhooks'))}
      onDone={(secret) => secret && showOnce('Your new webhook', { 'Signing secret': secret })}
    >
      {!webhook && (
        <SegmentedControl
          aria-label="Kind"
          data={Object.entries(WEBHOOK_KINDS).map(([value, label]) => ({ value, label }))}
          {...form.getInputProps('kind')}
        />
      )}
      <TextInput
        label="URL"
        description={webhook && 'Leave it empty to keep the present one.'}
        placeholder={webhook?.url ?? 'https://'}
        type="url"
        required={!webhook}
        withAsterisk={false}
        maxLength={2000}
        data-autofocus
        {...form.getInputProps('url')}
      />
      <TextInput label="Name (optional)" maxLength={100} {...form.getInputProps('name')} />
      <Checkbox.Group label="Events" {...form.getInputProps('events')}>
        <SimpleGrid cols={2} spacing={8} mt={6}>
          {Object.entries(EVENTS).map(([value, label]) => (
            <Checkbox key={value} value={value} label={label} />
          ))}
        </SimpleGrid>
      </Checkbox.Group>
    </DialogForm>
  );
}
