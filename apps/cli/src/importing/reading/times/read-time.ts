import { excerpt } from '@moderato/text';
import type { TimeOptions } from '../../options';
import { Skip } from '../entry';
import { readDate } from './read-date';
import { inZone } from './time-zone';

const MAX_LENGTH = 80;
/** More than any zone is ahead. */
const FUTURE_MS = 86_400_000;
const NO_TIME = /^[0\s:T/-]*Z?$/;
const CLOCK =
  /(?:T|,?\s+(?:at\s+)?)(?<hour>\d\d?):(?<minute>[0-5]\d)(?::(?<second>[0-5]\d)(?:[.,](?<fraction>\d+))?)?\s*(?:(?<half>[ap])\.?m\.?)?\s*(?<utc>Z|UTC|GMT)?\s*(?:(?<sign>[+-])(?<hours>\d\d):?(?<minutes>\d\d)?)?(?:\s*\(.*\))?$/i;

/** In UTC. Undefined for none, which includes MySQL's zeros. */
export function readTime(text: string | undefined, options: TimeOptions): string | undefined {
  if (text === undefined || NO_TIME.test(text)) return undefined;
  const ms = text.length > MAX_LENGTH ? NaN : millisecondsOf(text, options);
  if (ms >= 0 && ms <= Date.now() + FUTURE_MS) return new Date(ms).toISOString();
  const fault = Number.isNaN(ms)
    ? 'is not a time such as 2024-05-01T09:30:00Z'
    : 'is not between 1970 and now';
  throw new Skip('bad_date', `"${excerpt(text, 40)}" ${fault}`);
}

/** For a page's, which is not worth its comments. */
export function timeIfSound(text: string | undefined): string | undefined {
  try {
    return readTime(text, {});
  } catch {
    return undefined;
  }
}

function millisecondsOf(text: string, { timezone, dateOrder }: TimeOptions): number {
  if (/^\d{9,10}(\.\d+)?$/.test(text)) return Math.round(Number(text) * 1000);
  if (/^\d{12,13}$/.test(text)) return Number(text);
  const clock = CLOCK.exec(text);
  const {
    hour = 0,
    minute = 0,
    second = 0,
    fraction = 0,
    half,
    utc,
    sign,
    hours,
    minutes = 0,
  } = clock?.groups ?? {};
  if (Number(hour) > (half ? 12 : 23)) return NaN;
  const hourOfDay = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const seconds = (hourOfDay * 60 + Number(minute)) * 60 + Number(`${second}.${fraction}`);
  const shown = readDate(text.slice(0, clock?.index), dateOrder) + Math.round(seconds * 1000);
  if (sign) return shown - Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  return utc || timezone === undefined || Number.isNaN(shown) ? shown : inZone(shown, timezone);
}
