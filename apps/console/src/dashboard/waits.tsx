import { BarChart } from '@mantine/charts';
import { useQuery } from '@tanstack/react-query';
import { api, dataOf } from '../api/api';
import { useSiteScope } from '../session/site-scope';
import { formatDuration } from '../ui/format';
import { Section } from '../ui/page';
import { Loaded } from '../ui/states';
import { Chart, LOOK, NoChart } from './chart';

export function Waits({ refetchInterval }: { refetchInterval: number }) {
  const { slug: site } = useSiteScope();
  const waits = useQuery({
    queryKey: ['cases', site, 'waits'],
    async queryFn() {
      const { items } = await dataOf(
        api.GET('/api/v1/admin/comments/waits', { params: { query: { site } } }),
      );
      return items.map(({ to_seconds, count }) => ({
        span: to_seconds === null ? 'longer' : `< ${formatDuration(to_seconds)}`,
        count,
      }));
    },
    refetchInterval,
  });
  return (
    <Section title="Queue age" description="The comments that are held now, by how long they have waited.">
      <Loaded query={waits}>
        {(spans) =>
          spans.some(({ count }) => count > 0) ? (
            <Chart summary={spans.map(({ span, count }) => `${span}: ${count}`).join(', ')}>
              <BarChart
                {...LOOK}
                maxBarWidth={56}
                xAxisProps={{ interval: 0 }}
                data={spans}
                dataKey="span"
                series={[{ name: 'count', label: 'Held', color: 'yellow.4' }]}
              />
            </Chart>
          ) : (
            <NoChart>Nothing is waiting</NoChart>
          )
        }
      </Loaded>
    </Section>
  );
}
