import { SERVICE_NAMES } from '@moderato/events';
import { AKISMET_LIMIT_BYTES, BODY_LIMIT_BYTES } from '@moderato/http';
import { DECLARATIONS_LIMIT_BYTES, POLICY_LIMIT_BYTES } from '@moderato/policy';

export { SERVICE_NAMES };
export type ServiceName = (typeof SERVICE_NAMES)[number];

export interface Route {
  owner: ServiceName;
  bodyLimit: number;
}

/** Under `/api/v1/`. A path owns all below it, `*` is one segment, and the first match wins. */
const OWNERS: [path: string, owner: ServiceName, bodyLimit?: number][] = [
  ['comments/unban-request', 'ban'],
  ['comments', 'intake'],
  ['users', 'intake'],
  ['subscriptions', 'notification'],
  ['mail-links', 'decision'],
  ['auth', 'sites'],
  ['targets', 'intake'],
  ['admin/filters', 'scoring'],
  ['admin/model', 'scoring', POLICY_LIMIT_BYTES],
  ['admin/sites/*/policy/dry-run', 'scoring', POLICY_LIMIT_BYTES],
  ['policy-schema.json', 'sites'],
  ['admin/comments/ban', 'ban'],
  ['admin/comments/bans', 'ban'],
  ['admin/comments/unban-requests', 'ban'],
  ['admin/comments/strikes', 'ban'],
  ['admin/comments/delete', 'intake'],
  ['admin/comments/import', 'intake', POLICY_LIMIT_BYTES],
  ['admin/comments/export', 'intake'],
  ['admin/comments/*/content', 'intake'],
  ['admin/comments/*/revisions', 'intake'],
  ['admin/comments/*/filter-reports', 'scoring'],
  ['admin/comments/*/timeline', 'audit'],
  ['admin/comments', 'decision'],
  ['admin/audit/people/find', 'intake'],
  ['admin/audit', 'audit', POLICY_LIMIT_BYTES],
  ['admin/dead-letters', 'audit'],
  ['admin/webhooks', 'notification'],
  ['admin/staff', 'sites'],
  ['admin/sites/*/policy', 'sites', POLICY_LIMIT_BYTES],
  ['admin/sites/apply', 'sites', DECLARATIONS_LIMIT_BYTES],
  ['admin/sites', 'sites'],
  ['admin/me', 'sites'],
  ...SERVICE_NAMES.map((name): [string, ServiceName] => [`admin/system/${name}`, name]),
  // Someone has to say that there is no such service.
  ['admin/system', 'sites'],
];

const ROUTES = OWNERS.map(([path, owner, bodyLimit = BODY_LIMIT_BYTES]) => ({
  pattern: new RegExp(`^/api/v1/${path.replaceAll('*', '[^/?]+')}(?:[/?]|$)`),
  owner,
  bodyLimit,
}));

/** The Akismet API has its protocol's own paths. */
export const AKISMET_ROUTE: Route = { owner: 'intake', bodyLimit: AKISMET_LIMIT_BYTES };

/** The gateway's own. */
export const PERSON_EXPORT_PATH = '/api/v1/admin/audit/people/export';

export function routeOf(url: string): Route | undefined {
  if (url.startsWith(PERSON_EXPORT_PATH)) return undefined;
  if (/^\/1\.[12]\//.test(url)) return AKISMET_ROUTE;
  return ROUTES.find(({ pattern }) => pattern.test(url));
}
