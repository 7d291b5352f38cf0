import type { Actor } from '@moderato/events';
import { invalid } from '@moderato/http';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import type { AuthorizedRequest } from './access';

const requestOf = (context: ExecutionContext) => context.switchToHttp().getRequest<AuthorizedRequest>();

export const CurrentSite = createParamDecorator((_: unknown, context) => requestOf(context).access.site);

/** For a route with `orAllSites`, whose `CurrentSite` is `undefined` under `?site=*`. */
export const CurrentSlugs = createParamDecorator((_: unknown, context): string[] => {
  const { site, slugs = [] } = requestOf(context).access;
  return site ? [site.slug] : slugs;
});

export const CurrentCaller = createParamDecorator((_: unknown, context) => requestOf(context).access.caller);

/** `undefined` unless a staff member's cookie opened the route. */
export const CurrentSession = createParamDecorator(
  (_: unknown, context) => requestOf(context).access.session,
);

/** Who is acting. People who share the operator's token can give their name in `Moderato-Actor`. */
export const CurrentActor = createParamDecorator((_: unknown, context): Actor => {
  const { access, headers } = requestOf(context);
  const account = access.session?.account;
  if (account) return { kind: 'staff', id: account.id, name: account.name };
  if (access.commenter) return { kind: 'commenter', id: access.commenter.id, name: 'commenter' };
  // Node reads header bytes as Latin-1, and terminals send UTF-8.
  const bytes = Buffer.from(String(headers['moderato-actor'] ?? ''), 'latin1');
  const name = bytes.toString(bytes.toString().includes('\uFFFD') ? 'latin1' : 'utf8');
  if (name.length > 100)
    throw invalid([{ pointer: '/Moderato-Actor', detail: 'must be at most 100 characters' }]);
  return { kind: access.caller, name: name || access.caller };
});
