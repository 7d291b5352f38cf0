import type { MailChoice } from '@moderato/events';

const HOUR_MS = 3_600_000;
const DAILY_AT_UTC_HOUR = 7;

/** When the next digest goes, for someone who has chosen one. */
export function digestTime(choice: MailChoice, now: number): Date | undefined {
  if (choice !== 'hourly' && choice !== 'daily') return undefined;
  const [period, offset] = choice === 'hourly' ? [HOUR_MS, 0] : [24 * HOUR_MS, DAILY_AT_UTC_HOUR * HOUR_MS];
  return new Date(now - ((now - offset) % period) + period);
}
