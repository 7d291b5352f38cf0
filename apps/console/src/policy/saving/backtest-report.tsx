import { Group, Stack, Text } from '@mantine/core';
import { IconArrowRight } from '@tabler/icons-react';
import { Figures } from '../../ui/figures';
import { countOf, formatNumber, formatShare } from '../../ui/format';
import { STATUSES } from '../../ui/status-badge';
import classes from '../policy.module.css';
import { ActionBadge } from '../trying/action-badge';
import type { Backtest } from './use-backtest';

type Report = NonNullable<Backtest['report']>;

export function BacktestReport({ report }: { report: Report }) {
  const { decisions, evaluated, changed, changes, agreement, gaps } = report;
  if (decisions === 0)
    return (
      <Text size="sm" c="dimmed">
        The site has no past decisions to test the draft on.
      </Text>
    );
  const { ruled, before, after } = agreement;
  const figures = [
    { label: 'Verdicts that change', value: changed, note: `of ${countOf(evaluated, 'decision')}` },
    {
      label: 'Agrees with moderators',
      value: formatShare(after.agreed, ruled),
      note:
        ruled > 0
          ? `was ${formatShare(before.agreed, ruled)}, of ${countOf(ruled, 'ruling')}`
          : 'No rulings to compare with',
    },
    {
      label: 'Removed, yet published',
      value: after.published_but_removed,
      note: `was ${formatNumber(before.published_but_removed)}`,
    },
    {
      label: 'Approved, yet kept back',
      value: after.held_but_approved + after.blocked_but_approved,
      note: `was ${formatNumber(before.held_but_approved + before.blocked_but_approved)}`,
    },
  ];
  return (
    <Stack gap="md" role="group" aria-label="Backtest report">
      <Figures figures={figures} />
      {changes.map((change) => (
        <Change key={`${change.from} ${change.to}`} {...change} />
      ))}
      {gaps.length > 0 && (
        <Text
          component="details"
          size="xs"
          c="dimmed"
          open={gaps.some(({ effect }) => effect === 'left_out')}
        >
          <summary>What the backtest cannot tell exactly</summary>
          <ul>
            {gaps.map(({ detail, decisions: count }, at) => (
              <li key={at}>
                {detail} {count !== null && `(${countOf(count, 'decision')})`}
              </li>
            ))}
          </ul>
        </Text>
      )}
    </Stack>
  );
}

function Change({ from, to, count, examples }: Report['changes'][number]) {
  return (
    <Stack gap={6}>
      <Group gap={6}>
        <ActionBadge action={from} />
        <IconArrowRight size={14} role="img" aria-label="becomes" />
        <ActionBadge action={to} />
        <b>{countOf(count, 'comment')}</b>
      </Group>
      {examples.map(({ comment_id, revision, excerpt, after, ruling }) => (
        <div key={`${comment_id} ${revision}`} className={classes.example}>
          <Text inherit dir="auto" lineClamp={2}>
            {excerpt ?? 'Its text has been erased.'}
          </Text>
          <Text size="xs" c="dimmed">
            {after.reasons[0]} {ruling && <b>A moderator ruled: {STATUSES[ruling].label.toLowerCase()}.</b>}
          </Text>
        </div>
      ))}
    </Stack>
  );
}
