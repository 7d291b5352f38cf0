import { Problem } from '@moderato/http';
import { isMember } from '@moderato/policy';
import type { FastifyRequest } from 'fastify';
import type { AuthorizedRequest } from '../access/access';
import type { Site } from '../directory/site-directory';

/** In a policy's list, the instance's own origin under any name. */
const SELF = 'self';

/** Refuses a request from a page that the site does not list. */
export function requireAllowedOrigin(site: Site, request: AuthorizedRequest): void {
  // A member's token proves more than an origin does, and an app has none to send.
  if (request.headers.origin === undefined && isMember(request.access.commenter?.id ?? null)) return;
  if (isAllowedOrigin(site, originOf(request))) return;
  if (site.policy.browser.origins.includes(SELF) && isSameOrigin(request)) return;
  const detail = "Without the site's key, this is taken only from an origin in its policy's browser.origins.";
  throw new Problem(403, 'origin_not_allowed', detail);
}

export function isAllowedOrigin(site: Site | undefined, origin: string | undefined): boolean {
  return origin !== undefined && origin !== SELF && (site?.policy.browser.origins.includes(origin) ?? false);
}

function isSameOrigin(request: FastifyRequest): boolean {
  const { 'sec-fetch-site': relation, host, 'x-forwarded-host': asked = host } = request.headers;
  // Browsers name the relation only over HTTPS and to the loopback.
  return relation ? relation === 'same-origin' : originOf(request) === `http://${String(asked)}`;
}

/** A browser sends no `Origin` with a GET to the page's own origin. */
function originOf({ method, headers: { origin, referer = '' } }: FastifyRequest): string | undefined {
  return origin ?? (method === 'GET' && URL.canParse(referer) ? new URL(referer).origin : undefined);
}
