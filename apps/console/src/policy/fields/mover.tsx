import { ActionIcon } from '@mantine/core';
import { IconChevronDown, IconChevronUp } from '@tabler/icons-react';
import { flushSync } from 'react-dom';

const WAYS = [
  { way: 'up', step: -1, Icon: IconChevronUp },
  { way: 'down', step: 1, Icon: IconChevronDown },
];

interface Props {
  name: string;
  at: number;
  count: number;
  onMove: (to: number) => void;
}

/** Moves a row of the tab's one list. The focus goes with it, so that Enter moves it again. */
export function Mover({ name, at, count, onMove }: Props) {
  return (
    <ActionIcon.Group>
      {WAYS.map(({ way, step, Icon }) => {
        const to = at + step;
        const isAtEnd = to < 0 || to >= count;
        function move() {
          if (isAtEnd) return;
          flushSync(() => onMove(to));
          document.getElementById(`move-${to}-${way}`)?.focus();
        }
        return (
          <ActionIcon
            key={way}
            id={`move-${at}-${way}`}
            variant="default"
            aria-label={`Move ${name} ${way}`}
            // A button that is really disabled would drop the focus.
            aria-disabled={isAtEnd}
            data-disabled={isAtEnd || undefined}
            onClick={move}
          >
            <Icon size={15} />
          </ActionIcon>
        );
      })}
    </ActionIcon.Group>
  );
}
