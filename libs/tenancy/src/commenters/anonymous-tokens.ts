import { ANONYMOUS_PREFIX } from '@moderato/policy';
import { Signer } from '@moderato/secrets';
import { Environment } from '@moderato/settings';
import { Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { commenterWith, type Commenter } from './commenter';

export const ANONYMOUS_TOKEN_PREFIX = 'mod_anon_';

const LIFETIME_SECONDS = 365 * 86_400;
const claims = z.object({ site: z.string(), sub: z.string() });

/** Lets an anonymous author prove later that they are the same person. It holds nothing but a random id. */
@Injectable()
export class AnonymousTokens {
  private readonly signer: Signer<z.infer<typeof claims>>;

  constructor(environment: Environment) {
    this.signer = new Signer('anonymous authors', claims, environment);
  }

  newcomer(): Commenter {
    return commenterWith(ANONYMOUS_PREFIX + randomUUID());
  }

  async tokenFor(site: string, id: string): Promise<string> {
    return ANONYMOUS_TOKEN_PREFIX + (await this.signer.sign({ site, sub: id }, LIFETIME_SECONDS));
  }

  async holderOf(site: string, token: string): Promise<Commenter | undefined> {
    const signed = await this.signer.verify(token.slice(ANONYMOUS_TOKEN_PREFIX.length));
    return signed?.site === site ? commenterWith(signed.sub) : undefined;
  }
}
