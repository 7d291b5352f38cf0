import { ALL_SITES, STAFF_ROLES } from '@moderato/events';
import { invalid, notFound } from '@moderato/http';
import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { FastifyReply } from 'fastify';
import { SiteDirectory, type Site } from '../directory/site-directory';
import { SessionCookie } from '../staff/session-cookie';
import { StaffDirectory, type StaffSession } from '../staff/staff-directory';
import { ACCESS_RULE, takesSessions, type AccessRule, type AuthorizedRequest, type Grant } from './access';
import { BearerTokens, type Bearer } from './bearer-tokens';
import { credentialsFor, forbidden, unauthorized } from './refusals';

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly sites: SiteDirectory,
    private readonly staff: StaffDirectory,
    private readonly tokens: BearerTokens,
    private readonly cookie: SessionCookie,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const places = [context.getHandler(), context.getClass()];
    const rule = this.reflector.getAllAndOverride<AccessRule | undefined>(ACCESS_RULE, places);
    if (!rule) throw new Error(`${context.getHandler().name} has no @Access rule.`);

    const request = context.switchToHttp().getRequest<AuthorizedRequest>();
    const { site: named } = request.query as { site?: unknown };
    const session = await this.sessionOf(request, rule);
    if (session) {
      // Shared caches know to keep away from `Authorization`, but not from a cookie.
      context.switchToHttp().getResponse<FastifyReply>().header('cache-control', 'no-store');
      const { slug } = request.params as { slug?: string };
      request.access = { ...(await this.admitStaff(session, rule, rule.siteInPath ? slug : named)), session };
    } else {
      const bearer = await this.tokens.identify(request.headers.authorization, named);
      request.access = await this.admitBearer(bearer, rule, named);
    }
    return true;
  }

  private async sessionOf(request: AuthorizedRequest, rule: AccessRule): Promise<StaffSession | undefined> {
    if (request.headers.authorization !== undefined || !takesSessions(rule.callers)) return undefined;
    const token = this.cookie.read(request);
    if (token === undefined) return undefined;
    this.cookie.refuseCrossOrigin(request);
    const session = await this.staff.sessionOf(token);
    if (!session) throw unauthorized('The session has ended. Sign in again.');
    return session;
  }

  private async admitBearer(bearer: Bearer, rule: AccessRule, named: unknown): Promise<Grant> {
    const { caller, site, commenter } = bearer;
    const isListed = rule.callers.includes(caller);
    if (caller === 'visitor' && (!isListed || (rule.perSite && named === undefined))) {
      throw unauthorized(credentialsFor(rule));
    }
    if (!isListed) throw forbidden(credentialsFor(rule));
    if (site && rule.perSite && named !== undefined && named !== site.slug) {
      throw forbidden('The key belongs to another site than the one in ?site=.');
    }
    if (site || !rule.perSite) return { caller, site, commenter };
    if (caller === 'operator' && rule.orAllSites && named === ALL_SITES) {
      return { caller, site: undefined, slugs: await this.sites.slugs() };
    }
    return { caller, commenter, site: await this.siteNamed(slugIn(named)) };
  }

  private async admitStaff({ account }: StaffSession, rule: AccessRule, named: unknown): Promise<Grant> {
    if (account.is_operator && rule.callers.includes('operator')) {
      return this.admitBearer({ caller: 'operator' }, rule, named);
    }
    if (rule.callers.includes('account')) return { caller: 'account', site: undefined };

    // A role holds on its own site alone, so it opens no route that names none.
    const usable = account.roles.filter(({ role }) => rule.callers.includes(role));
    if (usable.length === 0 || !(rule.perSite || rule.siteInPath)) throw forbidden(credentialsFor(rule));
    const isForAll = rule.orAllSites && named === ALL_SITES;
    const held = isForAll ? usable : usable.filter(({ site }) => site === slugIn(named));
    const weakest = STAFF_ROLES.findLast((role) => held.some((one) => one.role === role));
    if (!weakest) throw forbidden(credentialsFor(rule));
    if (isForAll) return { caller: weakest, site: undefined, slugs: held.map(({ site }) => site) };
    return { caller: weakest, site: rule.perSite ? await this.siteNamed(slugIn(named)) : undefined };
  }

  private async siteNamed(slug: string): Promise<Site> {
    const site = await this.sites.site(slug);
    if (!site) throw notFound('site');
    return site;
  }
}

function slugIn(named: unknown): string {
  if (typeof named === 'string' && named !== '') return named;
  throw invalid([{ pointer: '/site', detail: 'is required once in the query, as ?site=SLUG' }]);
}
