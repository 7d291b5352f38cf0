import { ColorSwatch, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatNumber } from '../ui/format';
import classes from './dashboard.module.css';

/** What every chart is given. */
export const LOOK = {
  h: 200,
  accessibilityLayer: false,
  strokeDasharray: 0,
  tickLine: 'none',
  barChartProps: { margin: { top: 8 } },
  gridColor: 'var(--line)',
  valueFormatter: formatNumber,
  yAxisProps: { allowDecimals: false, width: 44 },
} as const;

/** `summary` is what a screen reader gets in place of the picture. */
export function Chart({ summary, children }: { summary: string; children: ReactNode }) {
  return (
    <div role="img" aria-label={summary}>
      {children}
    </div>
  );
}

export function NoChart({ children }: { children: string }) {
  return <p className={classes.none}>{children}</p>;
}

export function Legend({ entries }: { entries: { label: string; color: string; total?: number }[] }) {
  return (
    <Group gap="0.25rem 1rem">
      {entries.map(({ label, color, total }) => (
        <Group key={label} gap={6}>
          <ColorSwatch
            size={10}
            radius={2}
            withShadow={false}
            color={`var(--mantine-color-${color.replace('.', '-')})`}
          />
          <Text size="xs">
            {label} {total !== undefined && <b>{formatNumber(total)}</b>}
          </Text>
        </Group>
      ))}
    </Group>
  );
}
