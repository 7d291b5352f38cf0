import { IconBan, IconInbox, IconScale, type Icon } from '@tabler/icons-react';
import { lazy, type ComponentType } from 'react';
import { AppealCount } from '../appeals/waiting';
import { HeldCount } from '../queue/counts';
import { QueuePage } from '../queue/queue-page';
import { STAFF, type Role } from '../session/roles';

export interface PageEntry {
  /** The page also owns all below its path, for `<Routes>` of its own. */
  path: string;
  label: string;
  icon: Icon;
  /** Its heading in the navigation. */
  group: 'Moderate' | 'Review' | 'Manage';
  roles: readonly Role[];
  /** With `one`, the shell has a site chosen first, and the page can call `useSite()`. */
  sites: 'one' | 'any';
  Page: ComponentType;
  /** Shown beside the label. */
  Count?: ComponentType;
}

/** Every page, in the order of the navigation. All but the queue load when they are first opened. */
export const PAGES: PageEntry[] = [
  {
    path: '/queue',
    label: 'Queue',
    icon: IconInbox,
    group: 'Moderate',
    roles: STAFF,
    sites: 'any',
    Page: QueuePage,
    Count: HeldCount,
  },
  {
    path: '/bans',
    label: 'Bans',
    icon: IconBan,
    group: 'Moderate',
    roles: STAFF,
    sites: 'any',
    Page: lazy(async () => ({ default: (await import('../bans/bans-page')).BansPage })),
  },
  {
    path: '/appeals',
    label: 'Appeals',
    icon: IconScale,
    group: 'Moderate',
    roles: STAFF,
    sites: 'any',
    Page: lazy(async () => ({ default: (await import('../appeals/appeals-page')).AppealsPage })),
    Count: AppealCount,
  },
];
