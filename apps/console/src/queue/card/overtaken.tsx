import { Button } from '@mantine/core';
import { nameOf } from '../../comments/case';
import { STATUSES } from '../../ui/status-badge';
import type { Desk } from '../desk';
import { rowOf, type Row } from '../list/row';
import classes from './card.module.css';

function newsOf({ read, now }: Row): string {
  if (now.status === 'deleted') return 'Deleted';
  if (now.revision > read.revision) return 'Edited since you loaded it';
  return `${STATUSES[now.status].label}, by ${nameOf(now.decided_by)}`;
}

/** In place of the buttons, when someone else has got there first. */
export function Overtaken({ desk, row }: { desk: Desk; row: Row }) {
  return (
    <div className={classes.overtaken}>
      <span>{newsOf(row)}</span>
      <Button
        size="compact-xs"
        h={24}
        variant="default"
        flex="none"
        onClick={() => desk.list.change([row.now], (_, now) => rowOf(now))}
      >
        Update
      </Button>
    </div>
  );
}
