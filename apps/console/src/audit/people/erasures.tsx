import { Badge } from '@mantine/core';
import { IconEraser } from '@tabler/icons-react';
import { api, dataOf, type Answer } from '../../api/api';
import { nameOf } from '../../comments/case';
import { humanise } from '../../ui/format';
import { Section } from '../../ui/page';
import { PagedRows } from '../../ui/paged-rows';
import { RelativeTime } from '../../ui/relative-time';
import { Row } from '../../ui/rows';
import { EmptyState } from '../../ui/states';

const COLOURS = { pending: 'yellow', complete: 'green', refused: 'red' };

function outcomeOf({ status, services }: Answer<'getErasure'>): string {
  if (status === 'refused') return 'Several members share the address. Ask again with a user id.';
  const waiting = services.filter(({ done }) => !done).map(({ service }) => service);
  if (waiting.length > 0) return `Waiting for ${waiting.join(', ')}.`;
  const kept = services.flatMap((service) => Object.entries(service.kept).filter(([, count]) => count > 0));
  return kept.length > 0
    ? `Kept: ${kept.map(([what, count]) => `${humanise(what).toLowerCase()} ${count}`).join(', ')}.`
    : '';
}

export function Erasures({ site }: { site: string }) {
  return (
    <Section title="Erasures">
      <PagedRows
        queryKey={['erasures', site]}
        fetchPage={(page) =>
          dataOf(api.GET('/api/v1/admin/audit/erasures', { params: { query: { site, page } } }))
        }
        keyOf={({ id }) => id}
        refetchInterval={2000}
        empty={<EmptyState icon={IconEraser} title="Nobody has been erased" />}
      >
        {(erasure) => (
          <Row
            title={erasure.reference ?? 'No reference'}
            badges={<Badge color={COLOURS[erasure.status]}>{humanise(erasure.status)}</Badge>}
            note={
              <>
                By <bdi>{nameOf(erasure.requested_by)}</bdi> <RelativeTime time={erasure.requested_at} />.{' '}
                {outcomeOf(erasure)}
              </>
            }
          />
        )}
      </PagedRows>
    </Section>
  );
}
