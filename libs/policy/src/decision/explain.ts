import type { Rule } from '../rules/rule';
import type { Facts } from './facts';
import type { Outcome } from './outcome';

/** The deciding reason first, then all else that was found: the first verdict hides no later evidence. */
export function explain(outcome: Outcome, holds: Outcome[], facts: Facts, matched: Rule[]): string[] {
  const failed = facts.reports.filter(({ status }) => status === 'failed');
  const reasons = [
    outcome.reason,
    ...(outcome.action === 'hold' ? holds.map(({ reason }) => reason) : []),
    ...facts.reports.flatMap(({ rules }) => rules.map(({ detail }) => detail)),
    ...failed.map(({ filter }) => `The ${filter} filter failed, and had no say.`),
    ...matched.map(({ name, action, shadow }) =>
      shadow
        ? `In shadow, and to no effect, the rule "${name}" says ${action}.`
        : `The rule "${name}" says ${action}.`,
    ),
    ...facts.failed_rules.map((name) => `The rule "${name}" could not be evaluated, and had no say.`),
  ];
  return [...new Set(reasons)];
}
