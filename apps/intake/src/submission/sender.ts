import { invalid, type TrustedProxies } from '@moderato/http';
import { requireAllowedOrigin, type Caller, type Site } from '@moderato/tenancy';
import type { FastifyRequest } from 'fastify';
import type { Description } from '../targets/target';
import { givenFields } from '../targets/target.dto';
import { readIdempotencyKey } from './idempotency';
import type { PreviewedComment } from './submission.dto';

/** Who sent a request, and how. */
export interface Sender {
  site: Site;
  caller: Caller;
  /** Only a visitor's. */
  address: string | undefined;
  userAgent: string | undefined;
  idempotencyKey: string | undefined;
}

/** Refuses a visitor whose page the site does not list. */
export function senderOf(
  { site, caller }: Pick<Sender, 'site' | 'caller'>,
  request: FastifyRequest,
  proxies: TrustedProxies,
): Sender {
  if (caller === 'visitor') requireAllowedOrigin(site, request);
  return {
    site,
    caller,
    address: caller === 'visitor' ? proxies.clientAddress(request.raw) : undefined,
    userAgent: request.headers['user-agent'],
    idempotencyKey: readIdempotencyKey(request.headers['idempotency-key']),
  };
}

export function inlineTargetOf(
  { target }: PreviewedComment,
  { caller }: Sender,
): Partial<Description> | undefined {
  if (!target) return undefined;
  if (caller === 'visitor') throw invalid([{ pointer: '/target', detail: "needs the site's key" }]);
  return givenFields(target);
}
