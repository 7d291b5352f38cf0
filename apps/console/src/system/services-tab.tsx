import { Badge, Table, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { api, dataOf, type Answer } from '../api/api';
import { formatDuration, formatNumber } from '../ui/format';
import { Section } from '../ui/page';

type Health = Answer<'readSystem'>;

const POLL_MS = 3000;

/** In the order in which a comment meets them. */
const JOBS: Record<Health['service'], string> = {
  intake: 'Takes comments, and serves threads',
  scoring: 'Runs the filters, and learns',
  decision: 'Applies the policy; the queue',
  ban: 'Bans, strikes and appeals',
  notification: 'Mail and webhooks',
  audit: 'Archives every event',
  sites: 'Sites, policies, keys and staff',
};

export function ServicesTab() {
  return (
    <Section
      title="Services"
      description="Lag is the events that a service has yet to handle. Its outbox has those that it has yet to send."
    >
      <Table horizontalSpacing={0} layout="fixed" tabularNums borderColor="var(--line)">
        <Table.Thead>
          <Table.Tr>
            <Table.Th w="34%">Service</Table.Th>
            <Table.Th>State</Table.Th>
            <Table.Th ta="right">Lag</Table.Th>
            <Table.Th ta="right">Outbox</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {Object.keys(JOBS).map((service) => (
            <Service key={service} service={service as Health['service']} />
          ))}
        </Table.Tbody>
      </Table>
    </Section>
  );
}

function Service({ service }: Pick<Health, 'service'>) {
  const { data, error } = useQuery({
    queryKey: ['system', service],
    queryFn: () => dataOf(api.GET('/api/v1/admin/system/{service}', { params: { path: { service } } })),
    refetchInterval: POLL_MS,
    retry: false,
  });
  // The last figures of a service that has gone silent would pass for today's.
  const health = error ? undefined : data;
  return (
    <Table.Tr>
      <Table.Td>
        <b>{service}</b>
        <Text size="xs" c="dimmed" visibleFrom="sm">
          {JOBS[service]}
        </Text>
      </Table.Td>
      <Table.Td>
        {error && (
          <Badge color="red" title={error.message}>
            No answer
          </Badge>
        )}
        {health && (
          <Badge color={health.ready ? 'green' : 'yellow'}>{health.ready ? 'Ready' : 'Not ready'}</Badge>
        )}
      </Table.Td>
      <Table.Td ta="right">{health ? <Lag {...health} /> : '–'}</Table.Td>
      <Table.Td ta="right">
        {health ? formatNumber(health.outbox.waiting) : '–'}
        {health && health.outbox.waiting > 0 && (
          <Note>{`the oldest for ${formatDuration(health.outbox.oldest_seconds)}`}</Note>
        )}
      </Table.Td>
    </Table.Tr>
  );
}

function Lag({ consumers }: Health) {
  const behind = consumers.filter(({ lag }) => lag !== 0);
  const isKnown = behind.every(({ lag }) => lag !== null);
  return (
    <>
      {isKnown ? formatNumber(behind.reduce((sum, { lag }) => sum + (lag ?? 0), 0)) : 'Unknown'}
      {behind.map(({ name, lag }) => (
        <Note key={name}>{`${name}: ${lag === null ? 'unknown' : formatNumber(lag)}`}</Note>
      ))}
    </>
  );
}

function Note({ children }: { children: string }) {
  return (
    <Text size="xs" c="dimmed">
      {children}
    </Text>
  );
}
