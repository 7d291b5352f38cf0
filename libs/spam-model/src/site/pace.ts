import { setImmediate } from 'node:timers/promises';
import { BUCKETS } from '../features/space';

const SLICE_MS = 4;
const BLOCK = 1 << 15;

/** Runs the steps to their end, letting the event loop turn every few milliseconds. */
export async function paced<T>(steps: Generator<void, T>): Promise<T> {
  for (let since = performance.now(); ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() - since < SLICE_MS) continue;
    await setImmediate();
    since = performance.now();
  }
}

/** Visits all buckets, with a pause after each block of them. */
export function* inBlocks(visit: (start: number, end: number) => void): Generator<void> {
  for (let start = 0; start < BUCKETS; start += BLOCK) {
    visit(start, start + BLOCK);
    yield;
  }
}
