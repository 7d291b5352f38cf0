import { Group, NativeSelect, Stack } from '@mantine/core';
import { IconSend } from '@tabler/icons-react';
import { useState } from 'react';
import { api, dataOf, type Query } from '../../api/api';
import { refresh } from '../../api/query-client';
import { useChange } from '../../api/use-change';
import { about } from '../../comments/case';
import { countOf } from '../../ui/format';
import { notifyDone } from '../../ui/notify';
import { PagedRows } from '../../ui/paged-rows';
import { RowButton } from '../../ui/rows';
import { EmptyState } from '../../ui/states';
import { DeliveryRow, STATES } from './delivery-row';
import type { Webhook } from './webhook';

type State = Query<'listWebhookDeliveries'>['state'];

export function Deliveries({ webhook }: { webhook: Webhook }) {
  const { id, site } = webhook;
  const [state, setState] = useState<State>();
  const change = useChange(refresh('deliveries'));
  async function sendBacklog() {
    const { count } = await dataOf(api.POST('/api/v1/admin/webhooks/{id}/redeliver', about(webhook)));
    notifyDone(
      count > 0
        ? `Sending ${countOf(count, 'delivery', 'deliveries')} again.`
        : 'Nothing has failed or is pending.',
    );
  }
  return (
    <Stack>
      <Group justify="space-between" gap="xs">
        <NativeSelect
          size="xs"
          aria-label="State"
          data={[
            { value: '', label: 'Any state' },
            ...Object.entries(STATES).map(([value, { label }]) => ({ value, label })),
          ]}
          value={state ?? ''}
          onChange={({ currentTarget }) => setState((currentTarget.value || undefined) as State)}
        />
        <RowButton onClick={() => change(sendBacklog)}>Send all failed and pending now</RowButton>
      </Group>
      <PagedRows
        queryKey={['deliveries', id, state]}
        fetchPage={(page) =>
          dataOf(
            api.GET('/api/v1/admin/webhooks/{id}/deliveries', {
              params: { path: { id }, query: { site, state, page } },
            }),
          )
        }
        keyOf={(delivery) => delivery.id}
        refetchInterval={2000}
        empty={
          <EmptyState icon={IconSend} title="No deliveries">
            The log keeps each for 30 days.
          </EmptyState>
        }
      >
        {(delivery) => <DeliveryRow site={site} delivery={delivery} />}
      </PagedRows>
    </Stack>
  );
}
