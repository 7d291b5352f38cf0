import { Button, Drawer, Paper } from '@mantine/core';
import { useDisclosure, useMediaQuery } from '@mantine/hooks';
import { IconKeyboard } from '@tabler/icons-react';
import { useMemo, useRef } from 'react';
import { useLocation } from 'react-router';
import { MODERATORS } from '../session/roles';
import { useSiteScope } from '../session/site-scope';
import { formatDuration } from '../ui/format';
import { Page } from '../ui/page';
import { useClaimWhileReading } from './acting/claims';
import { Cards } from './cards';
import { useCounts } from './counts';
import { useDesk } from './desk';
import { Details } from './details/details';
import { FilterBar } from './filters/filter-bar';
import { filterOf } from './filters/filter-of';
import { ViewTabs } from './filters/view-tabs';
import { showHelp } from './keys/help';
import { KeyCap } from './keys/key-cap';
import { useKeys } from './keys/use-keys';
import { shownOf } from './list/row';
import { useStore } from '../ui/store';
import classes from './queue.module.css';
import { Tray } from './tray';

export function QueuePage() {
  const { slug, may } = useSiteScope();
  const { search } = useLocation();
  const filter = useMemo(() => filterOf(slug, new URLSearchParams(search)), [slug, search]);
  const desk = useDesk(filter);
  const { cursor, listed } = useStore(desk.list);
  const isWide = useMediaQuery('(width >= 75em)', true, { getInitialValueInEffect: false });
  const [isDrawerOpen, drawer] = useDisclosure();
  const panel = useRef<HTMLElement>(null);
  const waited = useCounts()?.oldest_held_seconds;

  useKeys({ ...desk, showDetails: isWide ? () => panel.current?.focus() : drawer.open });
  useClaimWhileReading(desk, (site) => may(MODERATORS, site));

  const details = cursor && (
    <Details desk={desk} comment={shownOf(cursor)} next={listed[listed.indexOf(cursor) + 1]?.read} />
  );
  const actions = (
    <>
      {waited != null && waited >= 60 && (
        <span className={classes.waited}>Longest wait: {formatDuration(waited, 2)}</span>
      )}
      <Button
        variant="subtle"
        color="gray"
        size="compact-sm"
        fw={400}
        visibleFrom="sm"
        leftSection={<IconKeyboard size={16} />}
        rightSection={<KeyCap name="?" />}
        onClick={showHelp}
      >
        Keys
      </Button>
    </>
  );
  return (
    <Page title="Queue" width="wide" actions={actions}>
      <div className={classes.columns}>
        <div className={classes.work}>
          <ViewTabs />
          <FilterBar filter={filter} />
          <Cards desk={desk} onDetails={isWide ? undefined : drawer.open} />
          <Tray desk={desk} />
        </div>
        {isWide ? (
          <Paper
            component="aside"
            ref={panel}
            aria-label="Details"
            tabIndex={0}
            withBorder
            className={classes.panel}
          >
            {details ?? (
              <p className={classes.idle}>A comment’s thread and its author’s history are shown here.</p>
            )}
          </Paper>
        ) : (
          <Drawer
            title="Details"
            opened={isDrawerOpen && !!details}
            onClose={drawer.close}
            onClick={({ target }) =>
              target instanceof Element && target.closest('a, [data-closes]') && drawer.close()
            }
          >
            {details}
          </Drawer>
        )}
      </div>
    </Page>
  );
}
