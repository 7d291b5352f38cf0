import type { CommentDecided } from '@moderato/events';
import { decide, filtersIn, sectionOf, STATUS_AFTER, type Action, type Policy } from '@moderato/policy';
import type { Decision, History } from '../history/history';
import { rulingIn } from '../report/agreement';
import { Comparison } from '../report/comparison';
import { Coverage, type Cause } from '../report/coverage';
import { Outcomes } from '../report/outcomes';
import type { BacktestReport, Side } from '../report/report';
import type { Question, Trial } from '../trial';
import { HOUR_MS } from './campaign-watch';
import { Courses, type Course } from './courses';
import { refusalOf } from './draft-admission';
import { DraftChain } from './draft-chain';
import { factsUnder } from './draft-facts';
import { Plans, type Plan } from './plan';
import { unsimulatedChanges } from './unsimulated';
import { Unknowable } from './unknowable';

export function draftQuestion(draft: Policy): Question {
  const windows = filtersIn(draft).map(({ value }) =>
    value.use === 'campaigns' ? value.window_hours * HOUR_MS : 0,
  );
  return {
    leadInMs: seeksDuplicates(draft) ? Infinity : Math.max(0, ...windows),
    trialOn: (history, examples) => new DraftTrial(draft, history, examples),
  };
}

/** Takes each comment through intake, scoring and decision again, as if the draft had been in force. */
class DraftTrial implements Trial {
  private readonly plans: Plans;
  private readonly chain: DraftChain;
  private readonly courses: Courses;
  private readonly coverage: Coverage;
  private readonly comparison: Comparison;
  private readonly outcomes = new Outcomes<[before: Action, after: Action]>();
  private lastPolicy: Policy | undefined;

  constructor(
    private readonly draft: Policy,
    private readonly history: History,
    examples: number,
  ) {
    this.plans = new Plans(draft);
    this.chain = new DraftChain(history);
    this.courses = new Courses(seeksDuplicates(draft));
    this.coverage = new Coverage(history.overLimit);
    this.comparison = new Comparison(examples);
  }

  async recall(decision: Decision): Promise<void> {
    await this.chain.sightOnly(decision, await this.planFor(decision));
    this.courses.decide(decision, decision.status);
  }

  async judge(decision: Decision): Promise<void> {
    this.coverage.add(decision);
    const plan = await this.planFor(decision);
    try {
      const [after, status] = await this.underDraft(decision, plan);
      this.courses.decide(decision, status);
      this.comparison.add(decision, after);
      this.outcomes.add(decision, [decision.automatic.action, after.action]);
    } catch (error) {
      if (!(error instanceof Unknowable)) throw error;
      this.coverage.note(error.gap);
      await this.recall(decision);
    }
    this.chain.campaigns.settle(decision, plan);
  }

  change(decided: CommentDecided): void {
    const ruling = rulingIn(decided);
    this.chain.isTaught ||= decided.ruling !== null;
    this.chain.hasLostLessons ||=
      (ruling === 'spam' || ruling === 'visible') && this.courses.statusOf(decided.comment_id) === 'unstored';
    this.courses.change(decided);
    this.outcomes.change(decided);
  }

  remove(commentId: string): void {
    this.courses.remove(commentId);
  }

  report(): BacktestReport {
    for (const [[before, after], ruling] of this.outcomes.ruled())
      this.comparison.addRuling(before, after, ruling);
    const unsimulated = this.lastPolicy ? unsimulatedChanges(this.lastPolicy, this.draft) : [];
    for (const key of unsimulated) this.coverage.note(['not_simulated', key], null);
    this.coverage.note(['never_stored'], null);
    return { ...this.coverage.view(), ...this.comparison.view(this.outcomes.rulingOn) };
  }

  private async underDraft(decision: Decision, plan: Plan): Promise<[Side, Course['draft']]> {
    const refusal = refusalOf(decision, this.draft, plan, this.courses);
    if (refusal) return [refusal, 'unstored'];

    const doubts: Cause[] = [];
    const found = await this.chain.run(decision, plan, doubts);
    const facts = factsUnder(this.draft, decision, plan, {
      ...found,
      record: this.courses.recordOf(decision),
    });
    const verdict = decide(facts, this.draft);
    for (const doubt of doubts) this.coverage.note(doubt);
    return [verdict, STATUS_AFTER[verdict.action]];
  }

  private async planFor({ policy_version, target_type }: Decision): Promise<Plan> {
    this.lastPolicy = await this.history.policyAt(policy_version);
    return this.plans.for(this.lastPolicy, target_type);
  }
}

function seeksDuplicates(policy: Policy): boolean {
  return ['', ...Object.keys(policy.sections)].some((type) => sectionOf(policy, type).form.refuse_duplicates);
}
