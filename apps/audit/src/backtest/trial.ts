import type { CommentDecided } from '@moderato/events';
import type { Decision, History } from './history/history';
import type { Scope } from './history/scope';
import type { Report } from './report/report';

/** Hears a history step by step, and reports what would have gone otherwise. */
export interface Trial {
  /** A decision from before the period, which stands as it was made. */
  recall?(decision: Decision): Promise<void>;
  judge(decision: Decision): Promise<void>;
  change(decided: CommentDecided): void;
  remove?(commentId: string): void;
  report(): Report;
}

/** What to find out. */
export interface Question extends Pick<Scope, 'leadInMs'> {
  trialOn(history: History, examples: number): Trial;
}

/** @param afterStep Is told how many of the period's decisions are done. It may wait, or throw to give up. */
export async function runTrial(
  trial: Trial,
  { steps, leadIn, total }: History,
  afterStep: (done: number) => Promise<void> | void,
): Promise<Report> {
  let done = -leadIn;
  for await (const { kind, data } of steps) {
    if (kind === 'change') trial.change(data);
    else if (kind === 'removal') trial.remove?.(data.comment_id);
    else if (done < total) await (done++ < 0 ? trial.recall?.(data) : trial.judge(data));
    await afterStep(Math.max(0, done));
  }
  return trial.report();
}
