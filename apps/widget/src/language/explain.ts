import { Failure } from '../api/failure';
import type { Language } from './language';

/** What the API says when the site has written no message of its own. */
const STOCK_DETAILS = [
  'Check the comment, and send it again.',
  "The site's rules do not allow this comment.",
];

/** Codes and steps that come to the same for a reader. */
const ALIASES = {
  unavailable: 'network',
  body_too_large: 'validation_failed',
  target_type_not_allowed: 'unknown_target',
  not_editable: 'not_found',
  subscriptions_off: 'forbidden',
  field: 'question',
  min_time: 'nonce',
  proof_of_work: 'nonce',
};

/** An error in the reader's language. */
export function explain(error: unknown, { t, times }: Language): string {
  if (!(error instanceof Failure)) {
    console.error(error);
    return t.errors.unknown;
  }
  const { code, step, detail = '' } = error.problem;
  if (code === 'rate_limited') return t.tooOften(times.in(error.retryAfterSeconds));
  const known = among(step ? t.steps : t.errors, among(ALIASES, step ?? code) ?? step ?? code);
  if (known && (step || !['refused', 'retry'].includes(code))) return known;
  if (!known && error.status !== 422) return t.errors.unknown;
  // A site's own rule, with a message in the site's own words.
  return [known ?? t.errors.refused, ...(STOCK_DETAILS.includes(detail) ? [] : [detail])].join(' ');
}

function among(messages: Record<string, string>, key: string): string | undefined {
  return Object.hasOwn(messages, key) ? messages[key] : undefined;
}
