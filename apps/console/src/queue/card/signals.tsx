import { Badge } from '@mantine/core';
import { IconFlagFilled, IconLock } from '@tabler/icons-react';
import type { Case } from '../../comments/case';
import { countOf } from '../../ui/format';
import classes from './card.module.css';

const MANY_REPORTS = 3;

export function Score({ score }: { score: number }) {
  const color = score >= 0.7 ? 'red' : score >= 0.4 ? 'yellow' : 'green';
  return (
    <Badge color={color} flex="none" px={6} title="Spam score">
      {Math.round(score * 100)}% spam
    </Badge>
  );
}

export function ReportBadge({ reports }: Pick<Case, 'reports'>) {
  if (reports === 0) return null;
  const look = reports >= MANY_REPORTS ? { color: 'red', variant: 'filled' } : { color: 'orange' };
  return (
    <Badge
      {...look}
      flex="none"
      px={6}
      leftSection={<IconFlagFilled size={11} />}
      title="Open reports"
      role="img"
      aria-label={countOf(reports, 'report')}
    >
      {reports}
    </Badge>
  );
}

export function ClaimBadge({ claim, accountId }: Pick<Case, 'claim'> & { accountId: string }) {
  if (!claim) return null;
  const isMine = claim.by.id === accountId;
  return (
    <Badge
      className={classes.claim}
      color={isMine ? 'gray' : 'blue'}
      px={6}
      leftSection={<IconLock size={11} />}
      title="Claimed"
    >
      {isMine ? 'You' : claim.by.name}
    </Badge>
  );
}
