import type { HttpAnswer } from '@moderato/outbound';
import { FilterFailure, type Finding } from '../chain/filter';
import { hit } from '../outside/findings';

const SUSPENDED = 'Akismet has suspended the key.';

const ALERTS = new Map([
  ['10009', SUSPENDED],
  ['10402', SUSPENDED],
  ['10403', 'Akismet does not allow this site to use the key.'],
  ['10508', "The key is over its Akismet plan's limit."],
]);

/** Reads the answer to comment-check. */
export function findingOf(answer: HttpAnswer): Finding {
  const { headers } = answer;
  if (oneOf(['true', 'false'], answer) === 'false') {
    const provisional = hit(
      'akismet_provisional',
      0,
      'Akismet calls it ham for now, and may change its mind.',
    );
    return { status: 'ham', score: 0, hits: 'x-akismet-recheck-after' in headers ? [provisional] : [] };
  }
  return headers['x-akismet-pro-tip'] === 'discard'
    ? { status: 'blatant', score: 1, hits: [hit('akismet_blatant', 1, 'Akismet calls it blatant spam.')] }
    : { status: 'spam', score: 1, hits: [hit('akismet_spam', 1, 'Akismet calls it spam.')] };
}

/** The body, if it is an expected one. Errors come with HTTP 200, and a suspended key's body even says ham. */
export function oneOf<Body extends string>(expected: Body[], answer: HttpAnswer): Body {
  const body = expected.find((candidate) => candidate === answer.text.trim());
  if (body === undefined || 'x-akismet-error' in answer.headers) throw new FilterFailure(faultIn(answer));
  return body;
}

/** In our own words: the server's may repeat the key or the comment. */
function faultIn({ headers, text }: HttpAnswer): string {
  if (headers['x-akismet-error'] === 'suspended') return SUSPENDED;
  const alert = ALERTS.get(String(headers['x-akismet-alert-code']));
  if (alert) return alert;
  if (/^invalid( key)?$/i.test(text.trim())) return 'Akismet does not accept the key.';
  if (text.includes('required field: blog')) return "Akismet does not accept the site's URL.";
  return 'Its answer is not one that the Akismet protocol has for success.';
}
