import { Group, Progress, Text } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { api, dataOf, type Answer } from '../api/api';
import { useSiteScope } from '../session/site-scope';
import { countOf, formatNumber, formatShare } from '../ui/format';
import { Section } from '../ui/page';
import { Loaded } from '../ui/states';
import { Chart, Legend, NoChart } from './chart';

const PARTS = [
  { name: 'agreed', label: 'Agreed', color: 'green.5' },
  { name: 'false_alarms', label: 'Objected in vain', color: 'yellow.4' },
  { name: 'misses', label: 'Let through', color: 'gray.5' },
] as const;

export function Agreement({ days }: { days: number }) {
  const { slug, site } = useSiteScope();
  const statistics = useQuery({
    queryKey: ['filter-statistics', slug, days],
    queryFn: () =>
      dataOf(api.GET('/api/v1/admin/filters/statistics', { params: { query: { site: slug, days } } })),
    enabled: site !== undefined,
    placeholderData: keepPreviousData,
  });
  return (
    <Section
      title="Filters and moderators"
      description="How often each filter, taken alone, said what a moderator then ruled."
    >
      {site ? (
        <Loaded query={statistics}>
          {({ items }) =>
            items.some(({ ruled }) => ruled > 0) ? (
              <>
                {items.map((filter) => (
                  <Filter key={filter.filter} {...filter} />
                ))}
                <Legend entries={[...PARTS]} />
              </>
            ) : (
              <NoChart>No rulings to compare with</NoChart>
            )
          }
        </Loaded>
      ) : (
        <NoChart>Each site has filters of its own. Choose one.</NoChart>
      )}
    </Section>
  );
}

function Filter(figures: Answer<'getFilterStatistics'>['items'][number]) {
  const {
    filter,
    agreed,
    ruled,
    statuses: { failed = 0 },
  } = figures;
  return (
    <div>
      <Group justify="space-between" mb={4}>
        <b>{filter}</b>
        <Text size="xs" c="dimmed">
          {failed > 0 && `Failed ${countOf(failed, 'time')} · `}
          {ruled > 0 ? `${formatShare(agreed, ruled)} of ${countOf(ruled, 'ruling')}` : 'No rulings'}
        </Text>
      </Group>
      <Chart summary={PARTS.map(({ name, label }) => `${label}: ${figures[name]}`).join(', ')}>
        <Progress.Root size={10}>
          {PARTS.map(({ name, label, color }) => (
            <Progress.Section
              key={name}
              withAria={false}
              color={color}
              title={`${label}: ${formatNumber(figures[name])}`}
              value={(100 * figures[name]) / (ruled || 1)}
            />
          ))}
        </Progress.Root>
      </Chart>
    </div>
  );
}
