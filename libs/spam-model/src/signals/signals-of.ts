import { topics } from '../lexicons/topics';
import type { Comment } from '../reading/comment';
import { authorSignals } from './author-signals';
import { SIGNALS, type Signal } from './catalogue';
import { linkSignals } from './link-signals';
import { textSignals } from './text-signals';

export function signalsOf(comment: Comment): Signal[] {
  const said = topics.count(comment.words);
  const signals: Signal[] = [];
  for (const findings of [
    ...linkSignals(comment, said),
    ...authorSignals(comment, said),
    textSignals(comment, said),
  ]) {
    let signal: Signal;
    for (signal in findings) if (findings[signal]) signals.push(signal);
  }
  return signals;
}

export const signalBucketsOf = (comment: Comment): Int32Array =>
  new Int32Array(signalsOf(comment).map((signal) => SIGNALS[signal][0]));
