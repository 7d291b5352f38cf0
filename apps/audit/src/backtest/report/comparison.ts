import { ACTIONS, writtenAt, type Action } from '@moderato/policy';
import { excerpt } from '@moderato/text';
import { isErased, type Decision } from '../history/history';
import { AgreementTally, type Ruling } from './agreement';
import type { ComparisonView, Example, Side } from './report';

export const EXCERPT_LENGTH = 300;

/** Counts what becomes of decisions under another policy, and keeps the latest examples of each change. */
export class Comparison {
  private readonly pairs = new Map<string, ComparisonView['changes'][number]>();
  private readonly agreement = { before: new AgreementTally(), after: new AgreementTally() };

  constructor(private readonly examplesEach: number) {}

  add(decision: Decision, after: Side): void {
    const [from, to] = [decision.automatic.action, after.action];
    const pair = this.pairs.get(from + to) ?? { from, to, count: 0, examples: [] };
    this.pairs.set(from + to, pair);
    pair.count++;
    if (from !== to && pair.examples.unshift(exampleOf(decision, after)) > this.examplesEach)
      pair.examples.pop();
  }

  /** For each decision once, when all its rulings are in. */
  addRuling(before: Action, after: Action, ruling: NonNullable<Ruling>): void {
    this.agreement.before.add(before, ruling);
    this.agreement.after.add(after, ruling);
  }

  view(rulingOn: (example: Example) => Ruling): ComparisonView {
    const pairs = [...this.pairs.values()];
    const sum = (chosen: typeof pairs) => chosen.reduce((total, { count }) => total + count, 0);
    const changes = pairs.filter(({ from, to }) => from !== to).sort((one, other) => other.count - one.count);
    const { before, after } = this.agreement;
    return {
      evaluated: sum(pairs),
      changed: sum(changes),
      actions: ACTIONS.map((action) => ({
        action,
        before: sum(pairs.filter(({ from }) => from === action)),
        after: sum(pairs.filter(({ to }) => to === action)),
      })),
      changes: changes.map(({ examples, ...change }) => ({
        ...change,
        examples: examples.map((example) => ({ ...example, ruling: rulingOn(example) })),
      })),
      agreement: { ruled: before.ruled, before: before.view(), after: after.view() },
    };
  }
}

function exampleOf(decision: Decision, { action, spam_score, reasons }: Side): Example {
  return {
    comment_id: decision.comment_id,
    revision: decision.revision,
    written_at: writtenAt(decision),
    excerpt: isErased(decision) ? null : excerpt(decision.personal.content, EXCERPT_LENGTH),
    before: { action: decision.automatic.action, spam_score: decision.spam_score, reasons: decision.reasons },
    after: { action, spam_score, reasons },
    ruling: null,
  };
}
