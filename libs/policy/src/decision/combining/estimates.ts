import type { FilterReport } from '../filter-report';
import type { Outcome } from '../outcome';
import type { Refusal } from '../verdict';
import { meanOf } from './scores';

/** In the order in which a tie is won. */
const CHOICES = ['spam', 'hold', 'publish', 'retry'] as const;
const DEFAULT_CERTAINTY = 0.75;
const SEED_CERTAINTY = 0.5;

interface Estimate {
  action: string;
  certainty: number;
  refusal?: Refusal;
}

export function spamEstimate(reports: FilterReport[]): number {
  return meanFor('spam', reports.flatMap(estimatesOf));
}

/** Textpattern's evaluator: the highest mean wins. Premoderation is one more vote, and can be outvoted. */
export function byEstimates(reports: FilterReport[], isPremoderated: boolean): Outcome {
  const seed = { action: isPremoderated ? 'hold' : 'publish', certainty: SEED_CERTAINTY };
  const estimates: Estimate[] = [seed, ...reports.flatMap(estimatesOf)];
  const means = CHOICES.map((action) => ({ action, mean: meanFor(action, estimates) }));
  const { action } = means.reduce((best, choice) => (choice.mean > best.mean ? choice : best));
  const tally = means.filter(({ mean }) => mean > 0).map((choice) => `${choice.action} ${choice.mean}`);
  const refusals = estimates.flatMap((estimate) => (estimate.action === action && estimate.refusal) || []);
  const detail = [...new Set(refusals.map((refusal) => refusal.detail))].join(' ');
  return {
    action,
    reason: `Of the estimates (${tally.join(', ')}), ${action} wins.`,
    refusal: refusals[0] && { code: refusals[0].code, detail },
  };
}

/** A filter that says spam, and casts no vote of its own, votes spam. */
function estimatesOf({ rules, status }: FilterReport): Estimate[] {
  const votes = rules.flatMap(({ action, certainty = DEFAULT_CERTAINTY, refusal }) =>
    action === undefined || action === 'notify' ? [] : [{ action, certainty, refusal }],
  );
  const saysSpam = status === 'spam' || status === 'blatant';
  return votes.length === 0 && saysSpam ? [{ action: 'spam', certainty: DEFAULT_CERTAINTY }] : votes;
}

function meanFor(action: string, estimates: Estimate[]): number {
  return meanOf(estimates.filter((estimate) => estimate.action === action).map(({ certainty }) => certainty));
}
