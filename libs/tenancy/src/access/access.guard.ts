import { ALL_SITES } from '@moderato/events';
import { invalid, notFound, Problem } from '@moderato/http';
import { Injectable, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ANONYMOUS_TOKEN_PREFIX, AnonymousTokens } from '../commenters/anonymous-tokens';
import type { Commenter } from '../commenters/commenter';
import { SiteDirectory, type Site } from '../directory/site-directory';
import { API_KEY_PREFIX } from '../secrets/keys';
import { ACCESS_RULE, type AccessRule, type AuthorizedRequest, type Caller } from './access';

const CREDENTIALS: Record<Caller, string> = {
  operator: "the operator's token",
  admin: "an admin's session",
  moderator: "a moderator's session",
  auditor: "an auditor's session",
  site: "the site's API key",
  visitor: 'no token, with ?site=SLUG',
};

@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly directory: SiteDirectory,
    private readonly anonymous: AnonymousTokens,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const places = [context.getHandler(), context.getClass()];
    const rule = this.reflector.getAllAndOverride<AccessRule | undefined>(ACCESS_RULE, places);
    if (!rule) throw new Error(`${context.getHandler().name} has no @Access rule.`);

    const request = context.switchToHttp().getRequest<AuthorizedRequest>();
    const { site: named } = request.query as { site?: unknown };
    const { caller, site, commenter } = await this.identify(request.headers.authorization, named);
    const needs = `This route takes ${rule.callers.map((allowed) => CREDENTIALS[allowed]).join(', or ')}.`;
    if (caller === 'visitor' && (!rule.callers.includes(caller) || (rule.perSite && named === undefined))) {
      throw unauthorized(needs);
    }
    if (!rule.callers.includes(caller)) throw new Problem(403, 'forbidden', needs);

    if (rule.orAllSites && named === ALL_SITES && caller === 'operator') {
      request.access = {
        caller,
        site: undefined,
        slugs: (await this.directory.all()).map(({ slug }) => slug),
      };
      return true;
    }
    request.access = {
      caller,
      commenter,
      site: rule.perSite ? await this.siteInQuestion(site, named) : site,
    };
    return true;
  }

  private async identify(
    authorization: string | undefined,
    named: unknown,
  ): Promise<{ caller: Caller; site?: Site; commenter?: Commenter }> {
    if (authorization === undefined) return { caller: 'visitor' };
    const token = /^Bearer +(\S{1,500})$/i.exec(authorization)?.[1];
    if (token === undefined) throw unauthorized('The Authorization header must be "Bearer" and a token.');

    if (token.startsWith(API_KEY_PREFIX)) {
      const site = await this.directory.siteOfKey(token, 'api');
      if (site) return { caller: 'site', site };
    } else if (token.startsWith(ANONYMOUS_TOKEN_PREFIX)) {
      const commenter = await this.anonymous.holderOf(String(named), token);
      if (commenter) return { caller: 'visitor', commenter };
    } else if (await this.directory.isOperatorToken(token)) {
      return { caller: 'operator' };
    }
    throw unauthorized('The key or token is not known, or has been revoked.');
  }

  private async siteInQuestion(own: Site | undefined, named: unknown): Promise<Site> {
    if (own) {
      if (named === undefined || named === own.slug) return own;
      throw new Problem(403, 'forbidden', 'The key belongs to another site than the one in ?site=.');
    }
    if (typeof named !== 'string' || named === '') {
      throw invalid([{ pointer: '/site', detail: 'is required once in the query, as ?site=SLUG' }]);
    }
    const site = await this.directory.site(named);
    if (!site) throw notFound('site');
    return site;
  }
}

function unauthorized(detail: string): Problem {
  return new Problem(401, 'unauthorized', detail, { headers: { 'www-authenticate': 'Bearer' } });
}
