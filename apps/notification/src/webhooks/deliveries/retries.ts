const MINUTE = 60;
const HOUR = 3600;

/** After each failed attempt, in seconds: a little over three days in all. */
const WAITS = [5, 30, ...[2, 10, 30].map((n) => n * MINUTE), ...[2, 5, 10, 14, 20, 24].map((n) => n * HOUR)];
const OVERLOADED = [429, 502, 503, 504];
const DEFAULT_PAUSE_SECONDS = 5;
const MAX_PAUSE_SECONDS = 24 * HOUR;

/** With up to a tenth more, so that a backlog does not return all at once. `undefined` is giving up. */
export function waitAfter(attempts: number, pauseSeconds = 0): number | undefined {
  const wait = WAITS[attempts - 1];
  return wait && Math.max(wait * (1 + Math.random() / 10), pauseSeconds);
}

/** How long an endpoint that failed wants to be left alone, in seconds. */
export function pauseAskedBy(status: number, retryAfter: string | undefined, now: number): number {
  const text = retryAfter?.trim() ?? '';
  const seconds = /^\d+(\.\d+)?$/.test(text)
    ? Number(text)
    : text.endsWith(' GMT')
      ? (Date.parse(text) - now) / 1000
      : NaN;
  if (Number.isNaN(seconds)) return OVERLOADED.includes(status) ? DEFAULT_PAUSE_SECONDS : 0;
  return Math.min(Math.max(seconds, 0), MAX_PAUSE_SECONDS);
}
