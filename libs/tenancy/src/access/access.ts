import type { StaffRole } from '@moderato/events';
import { Refuses } from '@moderato/http';
import { applyDecorators, SetMetadata } from '@nestjs/common';
import { ApiQuery, ApiSecurity } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import type { Commenter } from '../commenters/commenter';
import type { Site } from '../directory/site-directory';
import type { StaffSession } from '../staff/staff-directory';

/**
 * The operator, a staff member by their role on the site, any staff `account` whatever its roles, a site's server
 * with its key, or anyone else.
 */
export type Caller = 'operator' | StaffRole | 'account' | 'site' | 'visitor';

export const ADMINS: Caller[] = ['operator', 'admin'];
export const MODERATORS: Caller[] = [...ADMINS, 'moderator'];
export const AUDITORS: Caller[] = [...ADMINS, 'auditor'];
export const STAFF: Caller[] = [...MODERATORS, 'auditor'];

export interface AccessRule {
  callers: Caller[];
  /** Whether the route is about one site, named by the key or by `?site=`. */
  perSite: boolean;
  /** Whether `?site=*` is taken too. */
  orAllSites: boolean;
  /** Whether roles count for the site in the path's `:slug`, which the route looks up itself. */
  siteInPath: boolean;
}

/** What the guard found out about a request that it let in. */
export interface Grant {
  caller: Caller;
  site: Site | undefined;
  /** With `?site=*`, the sites on which the caller may do this. */
  slugs?: string[];
  /** A visitor who holds a token. */
  commenter?: Commenter;
  session?: StaffSession;
}

export interface AuthorizedRequest extends FastifyRequest {
  access: Grant;
}

export const ACCESS_RULE = Symbol('access rule');

/** Never where visitors are let in: there, a moderator's browser must see and do what anyone's does. */
export function takesSessions(callers: Caller[]): boolean {
  return !callers.includes('visitor') && callers.some((caller) => caller !== 'site');
}

/** Who may call a route. One that does not say is closed to all. */
export function Access(
  callers: Caller[],
  {
    siteInPath = false,
    perSite = !siteInPath,
    orAllSites = false,
  }: Partial<Omit<AccessRule, 'callers'>> = {},
): MethodDecorator & ClassDecorator {
  const siteQuery = ApiQuery({
    name: 'site',
    type: String,
    required: !callers.includes('site'),
    description: `The site's slug${orAllSites ? ', or `*` for all of yours' : ''}. A site's key needs none.`,
  });
  const schemes = [
    ...callers.filter((caller) => caller === 'site' || caller === 'operator'),
    ...(takesSessions(callers) ? ['session'] : []),
    ...(callers.includes('visitor') ? [...(perSite ? ['commenter'] : []), {}] : []),
  ];
  return applyDecorators(
    SetMetadata(ACCESS_RULE, { callers, perSite, orAllSites, siteInPath } satisfies AccessRule),
    ...schemes.map((scheme) => ApiSecurity(scheme)),
    ...(perSite ? [siteQuery] : []),
    Refuses({
      400: 'The request cannot be read.',
      401: 'The token or session is missing, wrong, expired or revoked.',
      403: 'The caller may not do this.',
      404: 'The site has nothing of that name.',
      422: 'A field is wrong; `errors` says which.',
      503: 'A part is down for now; see `Retry-After`.',
    }),
  );
}
