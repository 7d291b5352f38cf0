import { NativeSelect, Progress, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { formatNumber } from '../../ui/format';
import { Part } from '../../ui/part';
import { FormError } from '../../ui/states';
import type { Mapping } from '../draft/document';
import { BacktestReport } from './backtest-report';
import { isUnderWay, useBacktest } from './use-backtest';

const LIMITS = [1000, 10_000, 100_000].map((limit) => ({
  value: String(limit),
  label: `The latest ${formatNumber(limit)}`,
}));

interface Props {
  site: string;
  document: Mapping;
}

export function Backtest(props: Props) {
  const [limit, setLimit] = useState(1000);
  const choice = (
    <NativeSelect
      size="xs"
      aria-label="Decisions to test"
      data={LIMITS}
      value={limit}
      onChange={({ currentTarget }) => setLimit(Number(currentTarget.value))}
    />
  );
  return (
    <Part title="Backtest" action={choice}>
      <Run key={limit} {...props} limit={limit} />
    </Part>
  );
}

function Run({ site, document, limit }: Props & { limit: number }) {
  const { backtest, error } = useBacktest(site, document, limit);
  if (error) return <FormError error={error} />;
  if (backtest?.report) return <BacktestReport report={backtest.report} />;
  if (backtest && !isUnderWay(backtest))
    return <FormError error={new Error(backtest.error ?? 'The backtest was cancelled.')} />;
  return (
    <Stack gap={6} py="md">
      <Progress aria-label="Backtest" value={backtest?.total ? (100 * backtest.done) / backtest.total : 0} />
      <Text size="xs" c="dimmed">
        Deciding past comments again, by this draft…
      </Text>
    </Stack>
  );
}
