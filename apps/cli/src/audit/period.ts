import { InvalidArgumentError } from 'commander';

const DAY_MS = 86_400_000;
const DAY_OR_TIME =
  /^([1-8]\d{3}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d)))?$/i;

export function periodStart(value: string): string {
  return instantOf(value, 0);
}

/** A day counts whole, as in "from Monday to Friday". */
export function periodEnd(value: string): string {
  return instantOf(value, DAY_MS);
}

function instantOf(value: string, intoDayMs: number): string {
  const [, day = '', time] = DAY_OR_TIME.exec(value.trim()) ?? [];
  const midnight = new Date(`${day}T00:00Z`);
  const instant = new Date(time ? `${day}T${time.toUpperCase()}` : midnight.getTime() + intoDayMs);
  // `Date` takes 30 February for a day in March.
  if (Number.isNaN(instant.getTime()) || midnight.getUTCDate() !== Number(day.slice(-2))) {
    throw new InvalidArgumentError(
      'It must be a day, such as 2026-03-01, or a time with its zone, such as 2026-03-01T12:00Z.',
    );
  }
  return instant.toISOString();
}
