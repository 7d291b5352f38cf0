import { Button, Checkbox, Text } from '@mantine/core';
import { IconArrowUp } from '@tabler/icons-react';
import { MODERATORS } from '../session/roles';
import { useSiteScope } from '../session/site-scope';
import { countOf } from '../ui/format';
import type { Desk } from './desk';
import { Order } from './filters/order';
import { PAGE_SIZE } from './list/fetching';
import { useStore } from '../ui/store';
import classes from './queue.module.css';

/** Stays in view above the cards, and keeps its height whatever it has to say. */
export function ListHead({ desk }: { desk: Desk }) {
  const { listed, selected } = useStore(desk.list);
  const { arrivals, error, isComplete } = useStore(desk.feed);
  const { may } = useSiteScope();
  const count = `${isComplete ? '' : 'First '}${countOf(listed.length, 'comment')}`;
  const isAll = selected.size > 0 && selected.size === listed.length;
  return (
    <div className={classes.head}>
      {may(MODERATORS) && (
        <Checkbox
          size="xs"
          aria-label="Select all that are shown"
          disabled={listed.length === 0}
          checked={isAll}
          indeterminate={selected.size > 0 && !isAll}
          onChange={() => desk.list.select(selected.size > 0 ? [] : listed.map(({ read }) => read.id))}
        />
      )}
      <span>{count}</span>
      <Order />
      <div role="status">
        {error ? (
          <Text inherit c="red" fw={600}>
            Reconnecting…
          </Text>
        ) : arrivals > 0 ? (
          <Button
            size="compact-xs"
            h={24}
            radius="xl"
            px="sm"
            leftSection={<IconArrowUp size={13} />}
            onClick={() => void desk.feed.open().then(() => scrollTo(0, 0))}
          >
            Show {arrivals}
            {arrivals === PAGE_SIZE && '+'} new
          </Button>
        ) : (
          <span className={classes.live}>Live</span>
        )}
      </div>
    </div>
  );
}
