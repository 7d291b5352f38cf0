import { IconHistory } from '@tabler/icons-react';
import { api, dataOf } from '../../api/api';
import { Section } from '../../ui/page';
import { PagedRows } from '../../ui/paged-rows';
import { EmptyState } from '../../ui/states';
import { PeriodFields, usePeriod } from '../period';
import { Event } from './event';

export function ActivityTab() {
  const { query } = usePeriod();
  return (
    <>
      <PeriodFields whenEmpty="All time" />
      <Section
        title="Activity"
        description="Who changed the policy, the keys or the staff, and the bans and appeals."
      >
        <PagedRows
          queryKey={['timeline', query]}
          fetchPage={(page) =>
            dataOf(api.GET('/api/v1/admin/audit/timeline', { params: { query: { ...query, page } } }))
          }
          keyOf={({ id }) => id}
          empty={<EmptyState icon={IconHistory} title="Nothing happened in this period" />}
        >
          {(event) => <Event event={event} />}
        </PagedRows>
      </Section>
    </>
  );
}
