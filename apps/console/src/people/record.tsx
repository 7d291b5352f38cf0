import { SimpleGrid, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { countOf, formatDuration, formatNumber } from '../ui/format';
import { RelativeTime } from '../ui/relative-time';
import { Loaded } from '../ui/states';
import { STATUSES } from '../ui/status-badge';
import { recordQuery, strikesQuery } from './queries';

const COUNTED = ['visible', 'held', 'spam', 'hidden'] as const;

/** An author's comments by status, and their strikes. */
export function AuthorRecord({ site, userId, enabled }: { site: string; userId: string; enabled: boolean }) {
  const history = useQuery({ ...recordQuery(site, userId), enabled });
  const { data: strikes } = useQuery({ ...strikesQuery(site, userId), enabled });
  return (
    <Loaded query={history} rows={1}>
      {({ comments, first_comment_at, record: { upheld_reports } }) => (
        <>
          <SimpleGrid cols={COUNTED.length} spacing={0} py={6} ta="center" bg="var(--sunken)" bdrs="md">
            {COUNTED.map((status) => (
              <div key={status}>
                <Text fw={600} lh={1.3} c={comments[status] > 0 ? STATUSES[status].color : 'dimmed'}>
                  {formatNumber(comments[status])}
                </Text>
                <Text size="xs" c="dimmed">
                  {STATUSES[status].label}
                </Text>
              </div>
            ))}
          </SimpleGrid>
          <Text size="xs" c="dimmed">
            {first_comment_at ? (
              <>
                First wrote <RelativeTime time={first_comment_at} />.
              </>
            ) : (
              'Has not written here.'
            )}
            {!!upheld_reports && ` ${countOf(upheld_reports, 'report')} upheld.`}
            {!!strikes?.counting && ` ${countOf(strikes.counting, 'strike')}`}
            {!!strikes?.counting &&
              (strikes.ban_after ? `: at ${strikes.ban_after} comes ${banOf(strikes.next_ban_hours)}.` : '.')}
          </Text>
        </>
      )}
    </Loaded>
  );
}

function banOf(hours: number | null): string {
  return hours ? `a ban of ${formatDuration(hours * 3600, 2)}` : 'a permanent ban';
}
