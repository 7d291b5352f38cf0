import { setImmediate } from 'node:timers/promises';
import type { Text } from '../export/export-lines';

const TURN_MS = 1;
const LINES_AT_ONCE = 10;

/** Hands the lines on a few at a time, and lets other work in between: standalone, intake is on this thread. */
export async function* inTurns(
  batches: AsyncIterable<Text[]>,
  signal: AbortSignal,
): AsyncGenerator<(string | object)[]> {
  let turnEnd = 0;
  for await (const lines of batches) {
    for (let at = 0; at < lines.length; at += LINES_AT_ONCE) {
      if (performance.now() > turnEnd) {
        await setImmediate();
        signal.throwIfAborted();
        turnEnd = performance.now() + TURN_MS;
      }
      yield lines.slice(at, at + LINES_AT_ONCE).map(({ text, value }) => value ?? text);
    }
  }
}
