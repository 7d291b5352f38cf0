import { invalid, type TrustedProxies } from '@moderato/http';
import { isMember } from '@moderato/policy';
import { unauthorized, type Caller, type Commenter, type Site } from '@moderato/tenancy';
import type { FastifyRequest } from 'fastify';
import type { AppealAuthor } from './appeal.dto';

/** What a request shows of the person behind it. */
export interface Appellant {
  /** Null for a guest, who has neither a token nor an id from the site. */
  user_id: string | null;
  /** With a member's id, the site vouches for it. Otherwise it is only typed. */
  email: string | null;
  ip: string | null;
}

export function appellantOf(
  { caller, commenter, author }: { caller: Caller; commenter?: Commenter; author?: AppealAuthor | null },
  request: FastifyRequest,
  proxies: TrustedProxies,
): Appellant {
  const user_id = commenter?.id ?? null;
  const email = author?.email?.trim() ? author.email.trim() : null;
  if (caller === 'site') return { user_id, email, ip: author?.ip ?? null };

  if (author?.ip) throw invalid([{ pointer: '/author/ip', detail: "needs the site's key" }]);
  const ip = proxies.clientAddress(request.raw) ?? null;
  return { user_id, email: isMember(user_id) ? (commenter?.email ?? null) : email, ip };
}

export function admitGuest({ policy }: Site, caller: Caller, { email, ip }: Appellant): void {
  if (caller === 'visitor' && !policy.browser.anonymous) {
    throw unauthorized('Sign in on the site to appeal.', 'sign_in_required');
  }
  if (!email && !ip) throw invalid([{ pointer: '/author', detail: 'needs an id, an email or an ip' }]);
}
