import { Badge, Group } from '@mantine/core';
import { nameOf } from '../comments/case';
import { ALL_SITES } from '../session/site-scope';
import { formatDuration, formatMoment } from '../ui/format';
import { useNow } from '../ui/relative-time';
import type { Ban } from './subject';

function termOf({ active, until, lifted_by, unfounded }: Ban, now: number): string {
  if (unfounded) return 'Withdrawn';
  if (lifted_by) return `Lifted by ${nameOf(lifted_by)}`;
  if (!active) return 'Ended';
  if (until === null) return 'Permanent';
  return `${formatDuration((Date.parse(until) - now) / 1000, 2)} left`;
}

/** How long a ban has left or how it ended, and what is special about it. */
export function BanTerm({ ban }: { ban: Ban }) {
  const color = !ban.active ? 'gray' : ban.until === null ? 'red' : 'orange';
  return (
    <Group gap={4}>
      <Badge color={color} title={ban.until ? formatMoment(ban.until) : undefined}>
        {termOf(ban, useNow())}
      </Badge>
      {ban.shadow && <Badge color="violet">Shadow</Badge>}
      {ban.site === ALL_SITES && <Badge color="blue">Every site</Badge>}
    </Group>
  );
}
