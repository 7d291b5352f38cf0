import {
  IconActivity,
  IconAdjustments,
  IconBan,
  IconChartBar,
  IconHistory,
  IconInbox,
  IconScale,
  IconSettings,
  IconWorld,
  type Icon,
} from '@tabler/icons-react';
import { lazy, type ComponentType } from 'react';
import { AppealCount } from '../appeals/waiting';
import { DraftMark } from '../policy/draft/drafts';
import { HeldCount } from '../queue/counts';
import { QueuePage } from '../queue/queue-page';
import { ADMINS, OPERATOR, STAFF, type Role } from '../session/roles';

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
  {
    path: '/dashboard',
    label: 'Dashboard',
    icon: IconChartBar,
    group: 'Review',
    roles: STAFF,
    sites: 'any',
    Page: lazy(async () => ({ default: (await import('../dashboard/dashboard-page')).DashboardPage })),
  },
  {
    path: '/audit',
    label: 'Audit',
    icon: IconHistory,
    group: 'Review',
    roles: STAFF,
    sites: 'one',
    Page: lazy(async () => ({ default: (await import('../audit/audit-page')).AuditPage })),
  },
  {
    path: '/policy',
    label: 'Policy',
    icon: IconAdjustments,
    group: 'Manage',
    roles: STAFF,
    sites: 'one',
    Page: lazy(async () => ({ default: (await import('../policy/policy-page')).PolicyPage })),
    Count: DraftMark,
  },
  {
    path: '/settings',
    label: 'Settings',
    icon: IconSettings,
    group: 'Manage',
    roles: ADMINS,
    sites: 'one',
    Page: lazy(async () => ({ default: (await import('../settings/settings-page')).SettingsPage })),
  },
  {
    path: '/sites',
    label: 'Sites',
    icon: IconWorld,
    group: 'Manage',
    roles: OPERATOR,
    sites: 'any',
    Page: lazy(async () => ({ default: (await import('../sites/sites-page')).SitesPage })),
  },
  {
    path: '/system',
    label: 'System',
    icon: IconActivity,
    group: 'Manage',
    roles: OPERATOR,
    sites: 'any',
    Page: lazy(async () => ({ default: (await import('../system/system-page')).SystemPage })),
  },
];
