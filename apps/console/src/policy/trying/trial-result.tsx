import { Group, Stack, Text } from '@mantine/core';
import type { Answer } from '../../api/api';
import { FilterReports } from '../../comments/filter-reports';
import { Score } from '../../queue/card/signals';
import { ActionBadge } from './action-badge';

interface Props {
  result: Answer<'dryRunPolicy'>;
  written: string;
  isOutdated: boolean;
}

export function TrialResult({ result, written, isOutdated }: Props) {
  const { action, spam_score, reasons, refusal, content, facts, evidence } = result;
  return (
    <Stack gap="xs" fz={13}>
      {isOutdated && (
        <Text size="xs" c="yellow" fw={600}>
          The policy has changed since. Try it again.
        </Text>
      )}
      <Group gap={6}>
        <ActionBadge action={action} />
        <Score score={spam_score} />
      </Group>
      <div>{reasons.join(' ')}</div>
      {refusal && <div>The author is told: “{refusal.detail}”</div>}
      {content !== written && (
        <Text inherit lineClamp={4}>
          Readers see: <bdi>{content}</bdi>
        </Text>
      )}
      <FilterReports reports={facts.reports} evidence={evidence} />
    </Stack>
  );
}
