import type { Actor, StaffRole } from '@moderato/events';
import { invalid, Refuses } from '@moderato/http';
import { applyDecorators, createParamDecorator, SetMetadata, type ExecutionContext } from '@nestjs/common';
import { ApiQuery, ApiSecurity } from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';
import type { Commenter } from '../commenters/commenter';
import type { Site } from '../directory/site-directory';

/** The operator, a staff member by their role on the site, a site's server with its key, or anyone else. */
export type Caller = 'operator' | StaffRole | 'site' | 'visitor';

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
}

export interface AuthorizedRequest extends FastifyRequest {
  access: {
    caller: Caller;
    site: Site | undefined;
    /** With `?site=*`, the sites on which the caller may do this. */
    slugs?: string[];
    /** A visitor who holds a token. */
    commenter?: Commenter;
  };
}

export const ACCESS_RULE = Symbol('access rule');

/** Who may call a route. One that does not say is closed to all. */
export function Access(
  callers: Caller[],
  { perSite = true, orAllSites = false } = {},
): MethodDecorator & ClassDecorator {
  const siteQuery = ApiQuery({
    name: 'site',
    type: String,
    required: !callers.includes('site'),
    description: "The site's slug. A site's key needs none.",
  });
  return applyDecorators(
    SetMetadata(ACCESS_RULE, { callers, perSite, orAllSites } satisfies AccessRule),
    ...callers.map((caller) => ApiSecurity(caller === 'visitor' ? {} : caller)),
    ...(perSite ? [siteQuery] : []),
    Refuses({
      400: 'The request cannot be read.',
      401: 'The token is missing, wrong or revoked.',
      403: 'The caller may not do this.',
      404: 'The site has nothing of that name.',
      422: 'A field is wrong; `errors` says which.',
      503: 'A part is down for now; see `Retry-After`.',
    }),
  );
}

const requestOf = (context: ExecutionContext) => context.switchToHttp().getRequest<AuthorizedRequest>();

export const CurrentSite = createParamDecorator((_: unknown, context) => requestOf(context).access.site);

/** For a route with `orAllSites`, whose `CurrentSite` is `undefined` under `?site=*`. */
export const CurrentSlugs = createParamDecorator((_: unknown, context): string[] => {
  const { site, slugs = [] } = requestOf(context).access;
  return site ? [site.slug] : slugs;
});

export const CurrentCaller = createParamDecorator((_: unknown, context) => requestOf(context).access.caller);

/** Who is acting. People who share the operator's token can give their name in `Moderato-Actor`. */
export const CurrentActor = createParamDecorator((_: unknown, context): Actor => {
  const { access, headers } = requestOf(context);
  // Node reads header bytes as Latin-1, and terminals send UTF-8.
  const bytes = Buffer.from(String(headers['moderato-actor'] ?? ''), 'latin1');
  const name = bytes.toString(bytes.toString().includes('\uFFFD') ? 'latin1' : 'utf8');
  if (name.length > 100)
    throw invalid([{ pointer: '/Moderato-Actor', detail: 'must be at most 100 characters' }]);
  return { kind: access.caller, name: name || access.caller };
});
