import { Badge, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { api, dataOf, type Answer } from '../../api/api';
import { refresh } from '../../api/query-client';
import { useChange } from '../../api/use-change';
import { JsonBlock } from '../../ui/code-block';
import { formatMoment } from '../../ui/format';
import { RelativeTime } from '../../ui/relative-time';
import { Row, RowButton } from '../../ui/rows';
import { Loaded } from '../../ui/states';
import { outcomeOf } from './webhook';

type Delivery = Answer<'redeliverWebhookDelivery'>;

const PATH = '/api/v1/admin/webhooks/{id}/deliveries/{delivery_id}';

export const STATES: Record<Delivery['state'], { label: string; color: string }> = {
  pending: { label: 'Pending', color: 'yellow' },
  delivered: { label: 'Delivered', color: 'green' },
  failed: { label: 'Failed', color: 'red' },
};

export function DeliveryRow({ site, delivery }: { site: string; delivery: Delivery }) {
  const { id, webhook_id, type, state, attempts, created_at, next_attempt_at } = delivery;
  const params = { path: { id: webhook_id, delivery_id: id }, query: { site } };
  const [isOpen, { toggle }] = useDisclosure();
  const change = useChange(refresh('deliveries'));
  const whole = useQuery({
    queryKey: ['delivery', webhook_id, id],
    queryFn: () => dataOf(api.GET(PATH, { params })),
    enabled: isOpen,
  });
  const last = attempts.at(-1);
  const note = (
    <>
      <RelativeTime time={created_at} />
      {last && ` · ${outcomeOf(last)}`}
      {state === 'pending' && next_attempt_at && ` · next try ${formatMoment(next_attempt_at)}`}
    </>
  );
  const actions = (
    <>
      <RowButton aria-expanded={isOpen} onClick={toggle}>
        Details
      </RowButton>
      <RowButton
        onClick={() => change(() => dataOf(api.POST(`${PATH}/redeliver`, { params })), 'Sending it again.')}
      >
        Redeliver
      </RowButton>
    </>
  );
  return (
    <Row
      title={type}
      badges={<Badge color={STATES[state].color}>{STATES[state].label}</Badge>}
      note={note}
      actions={actions}
    >
      {isOpen && (
        <Stack gap={6}>
          {attempts.map((attempt, at) => (
            <Text key={at} size="xs">
              {formatMoment(attempt.at)}: <b>{outcomeOf(attempt)}</b> <bdi>{attempt.response}</bdi>
            </Text>
          ))}
          <Loaded query={whole} rows={1}>
            {({ body }) => <JsonBlock label="The body" value={JSON.parse(body) as unknown} />}
          </Loaded>
        </Stack>
      )}
    </Row>
  );
}
