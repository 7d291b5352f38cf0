import { Problem } from '@moderato/http';
import type { FastifyRequest } from 'fastify';
import type { Site } from '../directory/site-directory';

/** Refuses a request from a page that the site does not list. */
export function requireAllowedOrigin(site: Site, request: FastifyRequest): void {
  if (isAllowedOrigin(site, originOf(request))) return;
  const detail = "Without the site's key, this is taken only from an origin in its policy's browser.origins.";
  throw new Problem(403, 'origin_not_allowed', detail);
}

export function isAllowedOrigin(site: Site | undefined, origin: string | undefined): boolean {
  return origin !== undefined && (site?.policy.browser.origins.includes(origin) ?? false);
}

/** A browser sends no `Origin` with a GET to the page's own origin. */
function originOf({ method, headers: { origin, referer = '' } }: FastifyRequest): string | undefined {
  return origin ?? (method === 'GET' && URL.canParse(referer) ? new URL(referer).origin : undefined);
}
