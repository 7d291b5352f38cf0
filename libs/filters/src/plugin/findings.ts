import type { Action } from '@moderato/policy';
import type { Finding, Hit } from '../chain/filter';
import { clamped, type CheckAnswer } from './check-answer';

const REFUSED = { code: 'refused', detail: "The site's rules do not allow this comment." };
const REFUSALS: Partial<Record<Action, Hit['refusal']>> = {
  reject: REFUSED,
  retry: { code: 'retry', detail: 'Check the comment, and send it again.' },
};

/** What each of comment_utils' three methods can ask for. Among estimates, `moderate` votes with certainty. */
const REQUESTS = {
  allow: { name: 'plugin_refused', says: 'refuses the comment', action: 'reject', refusal: REFUSED },
  moderate: { name: 'plugin_held', says: 'holds the comment', action: 'hold', certainty: 1 },
  notify: { name: 'plugin_notified', says: 'asks for mail to the staff', action: 'notify' },
} as const;

export function hitOf(plugin: string, method: keyof typeof REQUESTS): Hit {
  const { says, ...request } = REQUESTS[method];
  return { ...request, weight: 0, detail: `The ${plugin} plugin ${says}.`, excerpts: [] };
}

export function findingOf(
  plugin: string,
  { rules, estimates, status, score, ...rest }: CheckAnswer,
): Finding {
  const named = rules.map((rule) => ({
    ...rule,
    detail: rule.detail || `The ${plugin} plugin's rule ${rule.name} matched.`,
  }));
  return {
    ...rest,
    status: status ?? (estimates.some(({ action }) => action === 'spam') ? 'spam' : 'ham'),
    score: score ?? clamped(rules.reduce((sum, { weight }) => sum + weight, 0)),
    hits: [...named, ...estimates.map((estimate) => voteOf(plugin, estimate))],
  };
}

function voteOf(plugin: string, { action, certainty, message }: CheckAnswer['estimates'][number]): Hit {
  const refusal = REFUSALS[action];
  return {
    name: `plugin_says_${action}`,
    weight: 0,
    detail: `The ${plugin} plugin says ${action}, with a certainty of ${certainty}. ${message}`.trim(),
    action,
    certainty,
    ...(refusal && { refusal: { code: refusal.code, detail: message || refusal.detail } }),
    excerpts: [],
  };
}
