import type { CommentDecided } from '@moderato/events';
import { decide, sectionOf, type Action, type Policy, type Section } from '@moderato/policy';
import type { Decision, History } from '../history/history';
import { Comparison } from '../report/comparison';
import { Coverage } from '../report/coverage';
import { Outcomes } from '../report/outcomes';
import type { ShadowReport } from '../report/report';
import type { Question, Trial } from '../trial';

type Rule = Section['rules'][number];

interface Tally extends Pick<Rule, 'name' | 'when' | 'action'> {
  matched: number;
  failed: number;
  comparison: Comparison;
}

/** The rules that were in shadow, with the action that each would have led to. */
interface Outcome {
  before: Action;
  afters: [Tally, Action][];
}

export const shadowQuestion: Question = {
  leadInMs: 0,
  trialOn: (history, examples) => new ShadowTrial(history, examples),
};

/** Decides again from the recorded facts, with one shadow rule live at a time. It needs no text. */
class ShadowTrial implements Trial {
  private readonly coverage: Coverage;
  private readonly outcomes = new Outcomes<Outcome>();
  /** A rule that is rewritten is another rule. */
  private readonly tallies = new Map<string, Tally>();
  /** Most decisions have the same few outcomes, and share them. */
  private readonly known = new WeakMap<Rule[], Map<string, Outcome>>();

  constructor(
    private readonly history: History,
    private readonly examples: number,
  ) {
    this.coverage = new Coverage(history.overLimit);
  }

  async judge(decision: Decision): Promise<void> {
    this.coverage.add(decision);
    const policy = await this.history.policyAt(decision.policy_version);
    if (!policy) {
      this.coverage.note(['unknown_policy']);
      return;
    }
    const { rules } = sectionOf(policy, decision.target_type);
    const afters = rules.filter(({ shadow }) => shadow).map((rule) => this.tryRule(rule, policy, decision));
    if (afters.length === 0) return;

    const before = decision.automatic.action;
    const key = [before, ...afters.map(([, after]) => after)].join();
    const known = this.known.get(rules) ?? new Map<string, Outcome>();
    const outcome = known.get(key) ?? { before, afters };
    this.known.set(rules, known.set(key, outcome));
    this.outcomes.add(decision, outcome);
  }

  change(decided: CommentDecided): void {
    this.outcomes.change(decided);
  }

  report(): ShadowReport {
    for (const [{ before, afters }, ruling] of this.outcomes.ruled())
      for (const [{ comparison }, after] of afters) comparison.addRuling(before, after, ruling);
    const rules = [...this.tallies.values()].map(({ comparison, ...rule }) => ({
      ...rule,
      ...comparison.view(this.outcomes.rulingOn),
    }));
    return { ...this.coverage.view(), rules };
  }

  private tryRule(rule: Rule, policy: Policy, decision: Decision): [Tally, Action] {
    const { facts, action } = decision.automatic;
    const tally = this.tallyOf(rule);
    const isMatched = facts.matched_rules.includes(rule.name);
    const after = isMatched
      ? decide(facts, withLive(rule, policy, facts.target_type))
      : { ...decision, action };
    if (isMatched) tally.matched++;
    if (facts.failed_rules.includes(rule.name)) tally.failed++;
    tally.comparison.add(decision, after);
    return [tally, after.action];
  }

  private tallyOf({ name, when, action }: Rule): Tally {
    const key = `${name}\n${action}\n${when}`;
    const tally = this.tallies.get(key) ?? {
      name,
      when,
      action,
      matched: 0,
      failed: 0,
      comparison: new Comparison(this.examples),
    };
    this.tallies.set(key, tally);
    return tally;
  }
}

function withLive(live: Rule, policy: Policy, targetType: string): Policy {
  const section = sectionOf(policy, targetType);
  const rules = section.rules.map((rule) => (rule === live ? { ...rule, shadow: false } : rule));
  return { ...policy, ...section, rules, sections: {} };
}
