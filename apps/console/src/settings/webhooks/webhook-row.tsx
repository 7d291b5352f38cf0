import { Badge, Drawer } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { modals } from '@mantine/modals';
import { useMutation } from '@tanstack/react-query';
import { api, dataOf } from '../../api/api';
import { refresh } from '../../api/query-client';
import { useChange } from '../../api/use-change';
import { about } from '../../comments/case';
import { confirmFirst } from '../../ui/confirm';
import { notifyDone, notifyFailure } from '../../ui/notify';
import { RowMenu } from '../../ui/row-menu';
import { Row, RowButton } from '../../ui/rows';
import { askToRotate } from '../rotation';
import { Deliveries } from './deliveries';
import { outcomeOf, WEBHOOK_KINDS, type Webhook } from './webhook';
import { WebhookForm } from './webhook-form';

const PATH = '/api/v1/admin/webhooks/{id}';

export function WebhookRow({ webhook }: { webhook: Webhook }) {
  const { site, kind, name, url, events, enabled, disabled_by } = webhook;
  const title = name ?? url;
  const [showsLog, log] = useDisclosure();
  const change = useChange(refresh('webhooks'));
  const test = useMutation({
    mutationFn: () => dataOf(api.POST(`${PATH}/test`, about(webhook))),
    onSuccess({ state, attempts }) {
      const outcome = attempts.map(outcomeOf).join(', ');
      if (state === 'delivered') notifyDone(`The test arrived: ${outcome}.`);
      else notifyFailure(outcome, 'The test failed');
    },
  });

  const edit = () =>
    modals.open({ title: 'Edit the webhook', children: <WebhookForm site={site} webhook={webhook} /> });
  const toggle = () =>
    change(() => dataOf(api.PATCH(PATH, { ...about(webhook), body: { enabled: !enabled } })));
  const rotate = () =>
    askToRotate('Rotate the secret', {
      label: 'Signing secret',
      rotate: async (body) =>
        (await dataOf(api.POST(`${PATH}/rotate`, { ...about(webhook), body }))).secret ?? '',
    });
  const remove = () =>
    confirmFirst({
      title: `Delete ${title}?`,
      body: 'Its log goes too, and what is still pending is never sent.',
      action: 'Delete the webhook',
      danger: true,
      onConfirm: () => change(() => dataOf(api.DELETE(PATH, about(webhook))), 'Deleted the webhook.'),
    });

  const badges = (
    <>
      {kind !== 'standard' && <Badge color="blue">{WEBHOOK_KINDS[kind]}</Badge>}
      {!enabled && <Badge color="red">{disabled_by === 'gone' ? 'Off: it answered 410' : 'Off'}</Badge>}
    </>
  );
  const actions = (
    <>
      <RowButton onClick={log.open}>Deliveries</RowButton>
      <RowButton loading={test.isPending} onClick={() => test.mutate()}>
        Send a test
      </RowButton>
      <RowMenu
        items={[
          { label: 'Edit…', run: edit },
          { label: enabled ? 'Turn off' : 'Turn on', run: toggle },
          kind === 'standard' && { label: 'Rotate the secret…', run: rotate },
          { label: 'Delete…', danger: true, run: remove },
        ]}
      />
      <Drawer title={`Deliveries to ${title}`} size="lg" opened={showsLog} onClose={log.close}>
        <Deliveries webhook={webhook} />
      </Drawer>
    </>
  );
  return (
    <Row
      title={title}
      badges={badges}
      note={[name && url, events.join(', ')].filter(Boolean).join(' · ')}
      actions={actions}
    />
  );
}
