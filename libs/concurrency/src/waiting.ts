import { setTimeout as sleep } from 'node:timers/promises';

/** Doubles from `firstMs` up to `maxMs`, less a random quarter so that processes don't retry in step. */
export function backoffMs(failures: number, { firstMs = 50, maxMs = 2000 } = {}): number {
  return Math.min(maxMs, firstMs * 2 ** failures) * (1 - Math.random() / 4);
}

/** Waits, or throws the signal's own reason as soon as it aborts. */
export async function pause(ms: number, signal?: AbortSignal): Promise<void> {
  await sleep(ms, undefined, { signal }).catch(() => signal?.throwIfAborted());
}

/** The promise's value, or `undefined` if it takes longer than `ms`. The work itself goes on. */
export async function within<Value>(ms: number, promise: Promise<Value>): Promise<Value | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const timeUp = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), ms);
  });
  try {
    return await Promise.race([promise, timeUp]);
  } finally {
    clearTimeout(timer);
  }
}
