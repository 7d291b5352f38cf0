import type { Policy } from '../document/policy';
import type { Facts } from './facts';
import type { FilterReport } from './filter-report';
import type { Action, Refusal, Verdict } from './verdict';

/** Recorded with every decision. Raise it when the same facts and policy could give another verdict. */
export const ENGINE_VERSION = 1;

interface Outcome {
  action: Action;
  reason: string;
  refusal?: Refusal;
}

const BANNED: Outcome = {
  action: 'reject',
  reason: 'The author is banned.',
  refusal: { code: 'banned', detail: 'You are banned from commenting on this site.' },
};

/** Pure: no clock and no I/O, so that a recorded decision can be derived again. */
export function decide(facts: Facts, policy: Policy): Verdict {
  const score = totalScore(facts.reports);
  const outcome = facts.author_banned ? BANNED : byThresholds(score, policy.thresholds);
  const rules = facts.reports.flatMap((report) => report.rules);
  const failed = facts.reports.filter(({ status }) => status === 'failed');
  return {
    action: outcome.action,
    spam_score: score,
    spam_rules: [...new Set(rules.map(({ name }) => name))],
    reasons: [
      outcome.reason,
      ...rules.map(({ detail }) => detail),
      ...failed.map(({ filter }) => `The ${filter} filter failed, and added nothing to the score.`),
    ],
    refusal: outcome.refusal ?? null,
  };
}

function totalScore(reports: FilterReport[]): number {
  const sum = reports.reduce((total, { score }) => total + score, 0);
  // Rounded, or 0.1 + 0.2 + 0.2 could land above a threshold of 0.5.
  return Math.min(1, Math.round(sum * 10_000) / 10_000);
}

function byThresholds(score: number, { hold, spam, reject }: Policy['thresholds']): Outcome {
  const above = (name: string, limit: number) =>
    `The spam score ${score} is above the ${name} threshold of ${limit}.`;
  if (reject !== null && score > reject) {
    const refusal = { code: 'spam', detail: 'The comment looks like spam.' };
    return { action: 'reject', reason: above('reject', reject), refusal };
  }
  if (spam !== null && score > spam) return { action: 'spam', reason: above('spam', spam) };
  if (hold !== null && score > hold) return { action: 'hold', reason: above('hold', hold) };
  return { action: 'publish', reason: `The spam score ${score} is above no threshold.` };
}
