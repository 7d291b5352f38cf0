import { SegmentedControl } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { transparencyQuery, type Report } from '../audit/transparency-query';
import { useCounts } from '../queue/counts';
import { useSiteScope } from '../session/site-scope';
import { Figures } from '../ui/figures';
import { formatDuration, formatNumber, formatShare } from '../ui/format';
import { Page, Section } from '../ui/page';
import { useNow } from '../ui/relative-time';
import { Loaded } from '../ui/states';
import { useUrlParameters } from '../ui/use-url-parameters';
import { Agreement } from './agreement';
import classes from './dashboard.module.css';
import { DailyCounts, DailyWait } from './daily-charts';
import { Waits } from './waits';

const PERIODS = ['7', '30', '90'];
const DAY_MS = 86_400_000;
const REFRESH_MS = 30_000;

export function DashboardPage() {
  const { slug } = useSiteScope();
  const { oneOf, change } = useUrlParameters();
  const days = Number(oneOf('days', PERIODS) ?? 7);
  const from = new Date((Math.floor(useNow() / DAY_MS) - days + 1) * DAY_MS).toISOString();
  const report = useQuery({ ...transparencyQuery({ site: slug, from }), refetchInterval: REFRESH_MS });
  const period = (
    <SegmentedControl
      size="xs"
      aria-label="Period"
      data={PERIODS.map((value) => ({ value, label: `${value} days` }))}
      value={String(days)}
      onChange={(days) => change({ days })}
    />
  );
  return (
    <Page title="Dashboard" actions={period}>
      <Loaded query={report} rows={6}>
        {(report) => (
          <>
            <Headlines {...report.totals} />
            <Section title="Volume by outcome" description="The policy’s verdicts on each day, in UTC.">
              <DailyCounts
                report={report}
                empty="No comments in this period"
                series={[
                  { name: 'automatic_published', label: 'Published', color: 'green.5' },
                  { name: 'automatic_held', label: 'Held', color: 'yellow.4' },
                  { name: 'automatic_spam', label: 'Spam', color: 'red.6' },
                  { name: 'automatic_rejected', label: 'Rejected', color: 'gray.5' },
                ]}
              />
            </Section>
            <div className={classes.pairs}>
              <Waits refetchInterval={REFRESH_MS} />
              <Section
                title="Time to a ruling"
                description="The median wait of the held comments that were ruled on."
              >
                <DailyWait report={report} />
              </Section>
              <Section title="Reversals" description="Verdicts that a moderator turned round.">
                <DailyCounts
                  report={report}
                  empty="Nothing was reversed"
                  series={[
                    { name: 'reversals_removed', label: 'Published, then removed', color: 'violet.5' },
                    { name: 'reversals_restored', label: 'Blocked, then restored', color: 'teal.5' },
                    { name: 'reversals_of_rulings', label: 'An earlier ruling', color: 'gray.5' },
                  ]}
                />
              </Section>
              <Agreement days={days} />
            </div>
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Headlines({
  comments,
  edits,
  automatic,
  automatic_held,
  median_seconds_to_ruling: median,
  reversals,
  human,
}: Report['totals']) {
  const counts = useCounts(REFRESH_MS);
  const oldest = counts?.oldest_held_seconds;
  return (
    <Figures
      figures={[
        { label: 'Comments', value: comments, note: `and ${formatNumber(edits)} edited` },
        {
          label: 'Decided at once',
          value: formatShare(automatic - automatic_held, automatic),
          note: `${formatNumber(automatic_held)} held for a moderator`,
        },
        {
          label: 'Waiting now',
          value: counts?.held ?? '–',
          note: oldest == null ? undefined : `the oldest for ${formatDuration(oldest, 2)}`,
        },
        {
          label: 'Time to a ruling',
          value: median === null ? '–' : formatDuration(median, 2),
          note: 'the median',
        },
        { label: 'Reversals', value: reversals, note: `among ${formatNumber(human)} ruled on` },
      ]}
    />
  );
}
