import { Signer } from '@moderato/secrets';
import { Environment, readPublicUrl } from '@moderato/settings';
import { Injectable } from '@nestjs/common';
import { createHash } from 'node:crypto';
import { z } from 'zod';

export const LINK_DAYS = 7;

const claims = z.object({
  site: z.string(),
  id: z.uuid(),
  revision: z.int(),
  sequence: z.int(),
  action: z.enum(['approve', 'spam']),
  to: z.string(),
});

/** One ruling that one recipient may make, on a comment as it stood when they were mailed. */
export type MailLink = z.infer<typeof claims>;
export type LinkAction = MailLink['action'];

/** The notification service writes these links, and the decision service follows them. */
@Injectable()
export class MailLinks {
  private readonly signer: Signer<MailLink>;
  private readonly base: string;

  constructor(environment: Environment) {
    this.signer = new Signer('mail links', claims, environment);
    this.base = `${readPublicUrl(environment)}/api/v1/mail-links/`;
  }

  async urlFor(address: string, link: Omit<MailLink, 'to'>): Promise<string> {
    return this.base + (await this.signer.sign({ ...link, to: markOf(address, link) }, LINK_DAYS * 86_400));
  }

  /** `undefined` if it is forged, damaged or expired. */
  read(token: string): Promise<MailLink | undefined> {
    return this.signer.verify(token);
  }
}

export function isFor(link: MailLink, address: string): boolean {
  return link.to === markOf(address, link);
}

/** URLs end up in proxies' logs, where no address belongs. */
function markOf(address: string, { id }: Pick<MailLink, 'id'>): string {
  return createHash('sha256').update(`${id} ${address}`).digest('base64url').slice(0, 22);
}
