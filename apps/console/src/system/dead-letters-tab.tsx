import { Badge, Stack } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconMailCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { api, dataOf, type Answer } from '../api/api';
import { refresh } from '../api/query-client';
import { useChange } from '../api/use-change';
import { CodeBlock } from '../ui/code-block';
import { confirmFirst } from '../ui/confirm';
import { countOf } from '../ui/format';
import { notifyDone } from '../ui/notify';
import { Section } from '../ui/page';
import { PagedRows } from '../ui/paged-rows';
import { RelativeTime } from '../ui/relative-time';
import { Row, RowButton } from '../ui/rows';
import { EmptyState } from '../ui/states';

const PATH = '/api/v1/admin/dead-letters';
const POLL_MS = 5000;

export function useDeadLetterCount(): number | undefined {
  return useQuery({
    queryKey: ['dead-letters', 'count'],
    queryFn: () => dataOf(api.GET(PATH, { params: { query: { page_size: 1 } } })),
    refetchInterval: POLL_MS,
  }).data?.total;
}

/** Without `ids`, all of them. */
async function redrive(ids?: string[]): Promise<void> {
  const { redriven, not_intact } = await dataOf(api.POST(`${PATH}/redrive`, { body: { ids } }));
  notifyDone(
    `Sent ${countOf(redriven, 'event')} back.${not_intact > 0 ? ` Not whole, and so left: ${not_intact}.` : ''}`,
  );
}

export function DeadLettersTab() {
  const change = useChange(refresh('dead-letters'));
  const all = (useDeadLetterCount() ?? 0) > 1 && (
    <RowButton onClick={() => change(redrive)}>Redrive all</RowButton>
  );
  return (
    <Section
      title="Dead letters"
      description="Events that a service gave up on. Mend the cause, then redrive them."
      actions={all}
    >
      <PagedRows
        queryKey={['dead-letters', 'list']}
        fetchPage={(page) => dataOf(api.GET(PATH, { params: { query: { page } } }))}
        keyOf={({ id }) => id}
        refetchInterval={POLL_MS}
        empty={<EmptyState icon={IconMailCheck} color="green" title="No service has given up on an event" />}
      >
        {(letter) => <Letter letter={letter} />}
      </PagedRows>
    </Section>
  );
}

function Letter({ letter }: { letter: Answer<'listDeadLetters'>['items'][number] }) {
  const { id, consumer, topic, error, value, attempts, intact, failed_at } = letter;
  const [isOpen, { toggle }] = useDisclosure();
  const change = useChange(refresh('dead-letters'));
  const discard = () =>
    confirmFirst({
      title: 'Discard this event?',
      body: `${consumer} will never handle it. This cannot be undone.`,
      action: 'Discard it',
      danger: true,
      onConfirm: () =>
        change(() => dataOf(api.POST(`${PATH}/discard`, { body: { ids: [id] } })), 'Discarded the event.'),
    });
  const note = (
    <>
      By {consumer} <RelativeTime time={failed_at} />, after {countOf(attempts, 'attempt')}:{' '}
      {error.split('\n')[0]?.slice(0, 200)}
    </>
  );
  const actions = (
    <>
      <RowButton aria-expanded={isOpen} onClick={toggle}>
        Details
      </RowButton>
      {intact && <RowButton onClick={() => change(() => redrive([id]))}>Redrive</RowButton>}
      <RowButton onClick={discard}>Discard</RowButton>
    </>
  );
  return (
    <Row
      title={topic}
      badges={!intact && <Badge color="gray">Not whole</Badge>}
      note={note}
      actions={actions}
    >
      {isOpen && (
        <Stack gap="xs">
          <CodeBlock label="The error">{error}</CodeBlock>
          <CodeBlock label="The event’s start">{value}</CodeBlock>
        </Stack>
      )}
    </Row>
  );
}
