import { Problem } from '@moderato/http';
import { Environment, readPublicUrl } from '@moderato/settings';
import { Injectable } from '@nestjs/common';
import type { FastifyRequest } from 'fastify';

type Request = Pick<FastifyRequest, 'method' | 'headers'>;

const SAFE_METHODS = ['GET', 'HEAD'];

/** Carries a staff member's session. Scripts cannot read it, and other sites cannot use it. */
@Injectable()
export class SessionCookie {
  private readonly origin: string;
  private readonly name: string;
  private readonly attributes: string;

  constructor(environment: Environment) {
    this.origin = new URL(readPublicUrl(environment)).origin;
    const isSecure = this.origin.startsWith('https:');
    // The prefix keeps a neighbouring subdomain from planting a session of its own.
    this.name = `${isSecure ? '__Host-' : ''}moderato_session`;
    this.attributes = `Path=/; HttpOnly; SameSite=Strict${isSecure ? '; Secure' : ''}`;
  }

  read({ headers }: Request): string | undefined {
    const pairs = headers.cookie?.split(';').map((pair) => pair.trim());
    return pairs?.find((pair) => pair.startsWith(`${this.name}=`))?.slice(this.name.length + 1);
  }

  /** A value for `Set-Cookie`. */
  holding(token: string, seconds: number): string {
    return `${this.name}=${token}; Max-Age=${seconds}; ${this.attributes}`;
  }

  cleared(): string {
    return this.holding('', 0);
  }

  /** `SameSite` still lets in other subdomains and ports, such as the very blog whose comments these are. */
  refuseCrossOrigin(request: Request): void {
    if (SAFE_METHODS.includes(request.method) || this.isFromOwnPage(request)) return;
    throw new Problem(
      403,
      'cross_origin',
      `A session works only from Moderato's own pages, at ${this.origin}.`,
    );
  }

  private isFromOwnPage({ headers }: Request): boolean {
    const { 'sec-fetch-site': relation, origin, host, 'x-forwarded-host': asked = host } = headers;
    if (relation !== undefined) return relation === 'same-origin';
    // Browsers send one of the two with every change, so this is a program, which holds its own cookie.
    if (origin === undefined) return true;
    // Over plain HTTP there is no `Sec-Fetch-Site`, and one instance often goes by several names.
    return (
      origin === this.origin || (this.origin.startsWith('http:') && origin === `http://${String(asked)}`)
    );
  }
}
