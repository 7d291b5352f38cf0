import { Injectable } from '@nestjs/common';
import { AnonymousTokens } from '../commenters/anonymous-tokens';
import type { Commenter } from '../commenters/commenter';
import { MemberTokens } from '../commenters/member-tokens';
import { SiteDirectory, type Site } from '../directory/site-directory';
import { unauthorized } from './refusals';
import { kindOfToken } from './token-kinds';

const MAX_TOKEN_LENGTH = 8000;

export interface Bearer {
  caller: 'operator' | 'site' | 'visitor';
  /** The site that a key belongs to. */
  site?: Site;
  commenter?: Commenter;
}

/** Reads an `Authorization` header. A bad token is refused, and never taken for none. */
@Injectable()
export class BearerTokens {
  constructor(
    private readonly directory: SiteDirectory,
    private readonly anonymous: AnonymousTokens,
    private readonly members: MemberTokens,
  ) {}

  /** @param named The query's `site`. */
  async identify(authorization: string | undefined, named: unknown): Promise<Bearer> {
    if (authorization === undefined) return { caller: 'visitor' };
    const token = /^Bearer +(\S+)$/i.exec(authorization)?.[1];
    if (token === undefined) throw unauthorized('The Authorization header must be "Bearer" and a token.');
    if (token.length > MAX_TOKEN_LENGTH) {
      throw unauthorized(`The token must be at most ${MAX_TOKEN_LENGTH} characters.`);
    }
    const bearer = await this.bearerOf(token, named);
    if (!bearer) throw unauthorized('The key or token is not known, or has been revoked.');
    return bearer;
  }

  private async bearerOf(token: string, named: unknown): Promise<Bearer | undefined> {
    const kind = kindOfToken(token);
    if (kind === 'operator')
      return (await this.directory.isOperatorToken(token)) ? { caller: kind } : undefined;
    if (kind === 'site') {
      const site = await this.directory.siteOfKey(token, 'api');
      return site && { caller: kind, site };
    }
    if (typeof named !== 'string') throw unauthorized("A commenter's token needs ?site=SLUG, once.");
    const commenter = await (kind === 'member' ? this.members : this.anonymous).holderOf(named, token);
    return commenter && { caller: 'visitor', commenter };
  }
}
