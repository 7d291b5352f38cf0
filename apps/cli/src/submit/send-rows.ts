import { setMaxListeners } from 'node:events';
import type { Row } from '../comment-files';
import { InOrder } from './in-order';
import type { Outcome, Result } from './outcome';
import { Sender, type SenderSettings } from './sender';
import { type Target, toSubmission } from './submission';

export interface SendSettings extends Omit<SenderSettings, 'signal' | 'onFatal'> {
  target: Target;
  /** Aborted, from either side, with the reason why the run ends early. */
  stop: AbortController;
  /** Called as each row is finished, in any order. */
  onProgress: () => void;
  /** Called in file order. */
  onOutcome: (outcome: Outcome) => void;
}

// About 15,000 short rows may pass one that waits.
const MAX_BYTES_AHEAD = 32 * 1024 * 1024;
const BYTES_PER_ROW = 2048;

/** Sends every row. If the run is stopped, resolves to the first line that has no outcome. */
export async function sendRows(
  rows: AsyncIterable<Row>,
  settings: SendSettings,
): Promise<number | undefined> {
  const { stop, target, onProgress, onOutcome } = settings;
  const onFatal = (error: unknown) => stop.abort(error);
  setMaxListeners(0, stop.signal);
  const sender = new Sender({ ...settings, signal: stop.signal, onFatal });
  const outcomes = new InOrder(MAX_BYTES_AHEAD, onFatal);
  let firstUnanswered: number | undefined;
  let firstUnread = 1;

  const track = (line: number, work: Promise<Result | undefined>, size: number) => {
    outcomes.add(work.finally(onProgress), BYTES_PER_ROW + size, (result) => {
      if (result) onOutcome({ line, ...result });
      else firstUnanswered ??= line;
    });
  };

  try {
    for await (const row of rows) {
      firstUnread = row.line;
      await outcomes.room();
      await sender.instance.slots.vacancy();
      stop.signal.throwIfAborted();
      if (row.kind === 'bad') {
        track(row.line, Promise.resolve({ kind: 'bad', error: { code: row.code, detail: row.detail } }), 0);
      } else {
        const submission = toSubmission(row, target);
        track(row.line, sender.send(submission), submission.body.length);
      }
      firstUnread = row.line + 1;
    }
  } catch (error) {
    onFatal(error);
  }
  await outcomes.drained();
  await sender.instance.close();
  return stop.signal.aborted ? (firstUnanswered ?? firstUnread) : undefined;
}
