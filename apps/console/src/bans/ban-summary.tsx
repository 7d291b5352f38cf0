import { Group, Text } from '@mantine/core';
import { nameOf } from '../comments/case';
import { RelativeTime } from '../ui/relative-time';
import { BanTerm } from './ban-term';
import { subjectOf, type Ban } from './subject';

export function BanSummary({ ban }: { ban: Ban }) {
  const { kind, value } = subjectOf(ban);
  return (
    <div>
      <Group gap="xs">
        <BanTerm ban={ban} />
        <Text component="bdi" inherit miw={0} lineClamp={3}>
          {ban.reason}
        </Text>
      </Group>
      <Text size="xs" c="dimmed" mt={2}>
        {kind !== 'user_id' && <bdi>{value}, </bdi>}by {nameOf(ban.created_by)}{' '}
        <RelativeTime time={ban.created_at} />
      </Text>
    </div>
  );
}
