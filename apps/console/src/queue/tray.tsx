import { Button, CloseButton, Paper } from '@mantine/core';
import { IconArrowBackUp } from '@tabler/icons-react';
import { MODERATORS } from '../session/roles';
import { useSiteScope } from '../session/site-scope';
import { CommandButtons } from './acting/command-buttons';
import { revealCursor } from './card/reveal-cursor';
import type { Desk } from './desk';
import { KeyCap } from './keys/key-cap';
import { shownOf } from './list/row';
import { useStore } from '../ui/store';
import classes from './queue.module.css';

/** At the foot of the screen: what can be done to the selection, or else the last step and its undo. */
export function Tray({ desk }: { desk: Desk }) {
  const { selected } = useStore(desk.list);
  const last = useStore(desk.history).steps.at(-1);
  const { may } = useSiteScope();
  const chosen =
    selected.size > 0 ? desk.list.targets.map(shownOf).filter(({ site }) => may(MODERATORS, site)) : [];
  function undo() {
    desk.history.undo();
    revealCursor();
  }
  return (
    <div className={classes.tray}>
      {chosen.length > 0 && (
        <Paper role="group" aria-label="Selection" withBorder shadow="lg" className={classes.selection}>
          <CloseButton aria-label="Select none" onClick={() => desk.list.select([])} />
          <b>{chosen.length} selected</b>
          <CommandButtons desk={desk} comments={chosen} />
        </Paper>
      )}
      <div role="status">
        {last && chosen.length === 0 && (
          <div className={classes.undo}>
            <span>{last.summary}</span>
            <Button
              size="compact-sm"
              h={30}
              flex="none"
              leftSection={<IconArrowBackUp size={15} />}
              rightSection={<KeyCap name="u" />}
              onClick={undo}
            >
              Undo
            </Button>
          </div>
        )}
      </div>
    </div>
  );
}
