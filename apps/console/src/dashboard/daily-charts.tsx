import { BarChart } from '@mantine/charts';
import type { Report } from '../audit/transparency-query';
import { formatDuration } from '../ui/format';
import { Chart, Legend, LOOK, NoChart } from './chart';

const DAY = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric', timeZone: 'UTC' });
const BARS = {
  ...LOOK,
  dataKey: 'day',
  maxBarWidth: 56,
  xAxisProps: { minTickGap: 24, interval: 'equidistantPreserveEnd' as const },
};

interface Series {
  name: keyof Report['totals'];
  label: string;
  color: string;
}

function daysOf({ days }: Report) {
  return days.map((figures) => ({ ...figures, day: DAY.format(new Date(figures.day)) }));
}

export function DailyCounts({ report, series, empty }: { report: Report; series: Series[]; empty: string }) {
  const entries = series.map((one) => ({ ...one, total: report.totals[one.name] ?? 0 }));
  if (entries.every(({ total }) => total === 0)) return <NoChart>{empty}</NoChart>;
  return (
    <>
      <Chart summary="A bar for each day. The totals follow.">
        <BarChart {...BARS} type="stacked" data={daysOf(report)} series={series} />
      </Chart>
      <Legend entries={entries} />
    </>
  );
}

export function DailyWait({ report }: { report: Report }) {
  const name = 'median_seconds_to_ruling';
  const median = report.totals[name];
  if (median === null) return <NoChart>No held comment was ruled on</NoChart>;
  // Ticks at round numbers of seconds would read "1 h 23 min", so the axis counts in the longest wait's unit.
  const longest = Math.max(...report.days.map((day) => day[name] ?? 0));
  const unit = [86_400, 3600, 60].find((seconds) => longest >= 2 * seconds) ?? 1;
  const data = daysOf(report).map(({ day, [name]: seconds }) => ({
    day,
    wait: seconds === null ? null : seconds / unit,
  }));
  return (
    <Chart summary={`A bar for each day. Over the whole period, ${formatDuration(median, 2)}.`}>
      <BarChart
        {...BARS}
        data={data}
        series={[{ name: 'wait', label: 'Median wait', color: 'ink.5' }]}
        valueFormatter={(wait) => formatDuration(wait * unit, 2)}
        yAxisProps={{ allowDecimals: false, width: 56 }}
      />
    </Chart>
  );
}
