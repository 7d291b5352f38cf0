import { EventServer } from '@moderato/messaging';
import { SecretBox } from '@moderato/secrets';
import { Environment } from '@moderato/settings';
import { Injectable } from '@nestjs/common';
import { errors, jwtVerify, type JWTPayload } from 'jose';
import { unauthorized } from '../access/refusals';
import { orAfterCatchingUp } from '../directory/freshness';
import { SiteDirectory } from '../directory/site-directory';
import type { Commenter } from './commenter';
import { CLOCK_TOLERANCE_SECONDS, memberIn } from './member-claims';

/** Single sign-on: a site vouches for its user with a JWT, signed by one of its `sso` secrets. */
@Injectable()
export class MemberTokens {
  private readonly box: SecretBox;

  constructor(
    private readonly directory: SiteDirectory,
    private readonly events: EventServer,
    environment: Environment,
  ) {
    this.box = new SecretBox(environment);
  }

  async holderOf(site: string, token: string): Promise<Commenter> {
    const payload = await orAfterCatchingUp(this.events, () => this.verify(site, token));
    if (!payload) throw unauthorized('The token is not signed with an SSO secret that this site has in use.');
    return memberIn(payload, new Date());
  }

  private async verify(site: string, token: string): Promise<JWTPayload | undefined> {
    const options = { algorithms: ['HS256'], clockTolerance: CLOCK_TOLERANCE_SECONDS };
    for (const sealed of await this.directory.sealedSsoSecrets(site)) {
      const secret = this.box.open(site, sealed);
      if (secret === undefined) continue;
      try {
        return (await jwtVerify(token, Buffer.from(secret), options)).payload;
      } catch (error) {
        if (!(error instanceof errors.JWSSignatureVerificationFailed)) throw refusalFor(error);
      }
    }
    return undefined;
  }
}

function refusalFor(error: unknown): unknown {
  if (error instanceof errors.JWTExpired) {
    return unauthorized('The token has expired. Get a new one from the site.', 'token_expired');
  }
  if (error instanceof errors.JOSEAlgNotAllowed) return unauthorized('The token must be signed with HS256.');
  return error instanceof errors.JOSEError
    ? unauthorized(`The token is not valid: ${error.message}.`)
    : error;
}
