import { traceOf, TrustedProxies } from '@moderato/http';
import { isMember } from '@moderato/policy';
import { commenterOf, requireAllowedOrigin } from '@moderato/tenancy';
import type { AuthorizedRequest, Caller, Commenter, Site } from '@moderato/tenancy';
import { createParamDecorator, Injectable, type PipeTransform } from '@nestjs/common';
import { ApiHeader } from '@nestjs/swagger';
import { readIdempotencyKey } from '../submission/idempotency';

/** Who sent a request, and how. */
export interface Sender {
  site: Site;
  caller: Caller;
  /** Whose token a visitor holds, or whom the site's key names. */
  commenter: Commenter | undefined;
  /** Only a visitor's. */
  address: string | undefined;
  userAgent: string | undefined;
  idempotencyKey: string | undefined;
  waitsForVerdict: boolean;
  traceparent: string;
}

/** Whether this is a visitor with a token that the site signed. */
export function isSignedIn({ caller, commenter }: Sender): boolean {
  return caller === 'visitor' && isMember(commenter?.id ?? null);
}

type Arrival = [AuthorizedRequest, Commenter | undefined];

@Injectable()
class SenderPipe implements PipeTransform {
  constructor(private readonly proxies: TrustedProxies) {}

  transform([request, commenter]: Arrival): Sender {
    const { access, headers } = request;
    const { site, caller } = access;
    if (!site) throw new Error('Only a route that is about one site has a sender.');
    if (caller === 'visitor') requireAllowedOrigin(site, request);
    return {
      site,
      caller,
      commenter,
      address: caller === 'visitor' ? this.proxies.clientAddress(request.raw) : undefined,
      userAgent: headers['user-agent'],
      idempotencyKey: readIdempotencyKey(headers['idempotency-key']),
      waitsForVerdict: !/\brespond-async\b/i.test(String(headers.prefer)),
      traceparent: traceOf(request),
    };
  }
}

const CurrentArrival = createParamDecorator((mayNameUser: boolean, context): Arrival => {
  const request = context.switchToHttp().getRequest<AuthorizedRequest>();
  return [request, mayNameUser ? commenterOf(request) : request.access.commenter];
});

/** Refuses a visitor whose page the site does not list. */
export function CurrentSender(): ParameterDecorator {
  return CurrentArrival(false, SenderPipe);
}

/** The same, for a route on which the site's key names the user who acts. */
export function ActingSender(): ParameterDecorator {
  return CurrentArrival(true, SenderPipe);
}

export function PrefersAsync(): MethodDecorator {
  return ApiHeader({
    name: 'Prefer',
    required: false,
    description: '`respond-async` answers without waiting.',
  });
}
