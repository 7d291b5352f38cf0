const FIRST_POLL_MS = 1000;
const SLOWEST_POLL_MS = 60_000;

export function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** Checks ever less often until `check` says that it is done: never in a hidden tab, and at once on the reader's return. */
export async function poll(signal: AbortSignal, check: () => Promise<boolean>): Promise<void> {
  for (let wait = FIRST_POLL_MS; ; wait = Math.min(wait * 1.4, SLOWEST_POLL_MS)) {
    await pauseOrReturn(wait);
    if (signal.aborted) return;
    if (!document.hidden && (await check().catch(() => false))) return;
  }
}

async function pauseOrReturn(ms: number): Promise<void> {
  const over = new AbortController();
  const returned = new Promise((resolve) =>
    document.addEventListener('visibilitychange', resolve, { signal: over.signal }),
  );
  await Promise.race([pause(ms), returned]);
  over.abort();
}
