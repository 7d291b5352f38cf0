import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 4;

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
