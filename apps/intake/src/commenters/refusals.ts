import { invalid, type Problem } from '@moderato/http';
import type { Refusal } from '@moderato/policy';
import { unauthorized } from '@moderato/tenancy';
import { isSignedIn, type Sender } from './sender';

export const PARTICIPATION_REFUSALS = {
  401: '`sign_in_required`; `unauthorized`.',
  403: '`banned`, with `reason` and `until`; `origin_not_allowed`.',
  429: '`rate_limited`, with `Retry-After`.',
};

export function signInRefusal(sender: Sender): Refusal | undefined {
  if (sender.caller !== 'visitor' || isSignedIn(sender) || sender.site.policy.browser.anonymous)
    return undefined;
  return { code: 'sign_in_required', detail: 'Sign in on the site to take part.' };
}

export function nobodyNamed({ caller }: Sender): Problem {
  if (caller === 'visitor') return unauthorized("This needs the commenter's token.");
  return invalid([{ pointer: '/author/id', detail: 'is required, in the body or as ?user_id=' }]);
}
