import { Paper } from '@mantine/core';
import { IconScale } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useSiteScope } from '../session/site-scope';
import { Page } from '../ui/page';
import { Pager } from '../ui/pager';
import { EmptyState, Loaded } from '../ui/states';
import { TabLinks } from '../ui/tab-links';
import { useUrlParameters } from '../ui/use-url-parameters';
import { AppealCard } from './appeal-card';
import { OUTCOMES } from './appeal-outcome';
import { appealsQuery } from './appeals-query';
import { useWaitingAppeals } from './waiting';

const STATUSES = ['pending', 'approved', 'rejected'] as const;

export function AppealsPage() {
  const { slug: site, linkTo } = useSiteScope();
  const { page, setPage, oneOf } = useUrlParameters();
  const status = oneOf('status', STATUSES) ?? 'pending';
  const isWaiting = status === 'pending';
  const waiting = useWaitingAppeals();
  const appeals = useQuery({
    ...appealsQuery({ site, status, page, order: isWaiting ? 'oldest' : 'newest' }),
    refetchInterval: isWaiting && 30_000,
  });
  const tabs = STATUSES.map((name) => ({
    label: OUTCOMES[name].label,
    to: linkTo('/appeals', { status: name }),
    isCurrent: name === status,
    count: name === 'pending' ? waiting : undefined,
    isUrgent: true,
  }));
  return (
    <Page title="Appeals">
      <TabLinks label="Appeals" tabs={tabs} />
      <Loaded query={appeals}>
        {(list) => (
          <>
            {list.items.map((appeal) => (
              <AppealCard key={appeal.id} appeal={appeal} />
            ))}
            {list.total === 0 && (
              <Paper withBorder>
                <EmptyState
                  icon={IconScale}
                  title={isWaiting ? 'No appeal is waiting' : `No appeal has been ${status}`}
                >
                  People can appeal against a ban, and against the take-down of a comment.
                </EmptyState>
              </Paper>
            )}
            <Pager list={list} onChange={setPage} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
