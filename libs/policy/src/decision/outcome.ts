import type { Action, Refusal } from './verdict';

/** What one part of a policy asks for, and why. */
export interface Outcome {
  action: Action;
  reason: string;
  refusal?: Refusal;
  /** A name for `spam_rules`, if no filter's rule has one for it. */
  rule?: string;
}

const BY_SEVERITY: Action[] = ['publish', 'hold', 'retry', 'spam', 'reject', 'hide'];

/** Of equals, the first. */
export function mostSevere(first: Outcome, others: Outcome[]): Outcome {
  const severity = ({ action }: Outcome) => BY_SEVERITY.indexOf(action);
  return others.reduce((worst, outcome) => (severity(outcome) > severity(worst) ? outcome : worst), first);
}
