import { Badge, Text } from '@mantine/core';
import { nameOf } from '../comments/case';
import { RelativeTime } from '../ui/relative-time';
import type { Appeal } from './appeals-query';

export const OUTCOMES = {
  pending: { label: 'Waiting', color: 'yellow' },
  approved: { label: 'Approved', color: 'green' },
  rejected: { label: 'Rejected', color: 'red' },
};

export function AppealOutcome({ appeal }: { appeal: Appeal }) {
  const { status, reason, resolved_by, resolved_at, created_at } = appeal;
  return (
    <Text component="div" size="xs" c="dimmed">
      <Badge color={OUTCOMES[status].color} mr={6}>
        {OUTCOMES[status].label}
      </Badge>
      {resolved_by && `by ${nameOf(resolved_by)} `}
      <RelativeTime time={resolved_at ?? created_at} />
      {reason && (
        <>
          : <bdi>{reason}</bdi>
        </>
      )}
    </Text>
  );
}
