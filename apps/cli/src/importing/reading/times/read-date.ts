import { UserError } from '@moderato/settings';
import type { TimeOptions } from '../../options';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]*\s+/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(?<day>\d\d?)(?:st|nd|rd|th)?[-. ]+(?<month>[a-z]{3,})[-., ]+(?<year>\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^(?<month>[a-z]{3,})[. ]+(?<day>\d\d?)(?:st|nd|rd|th)?[, ]+(?<year>\d{4})$/i;

/** Its midnight in UTC, in milliseconds, or NaN. One that can be read in two ways stops the import. */
export function readDate(given: string, order: TimeOptions['dateOrder']): number {
  const text = given.replace(WEEKDAY, '');
  const [, year, ...rest] = YEAR_FIRST.exec(text) ?? [];
  if (year) return midnightOf(year, Number(rest[0] ?? rest[2]), Number(rest[1] ?? rest[3]));

  const named = (DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text))?.groups;
  if (named) {
    const month = MONTHS.findIndex((name) => name.startsWith(String(named.month).toLowerCase())) + 1;
    return midnightOf(String(named.year), month, Number(named.day));
  }

  const [, one, separator, other, lastYear] = YEAR_LAST.exec(text) ?? [];
  if (!lastYear) return NaN;
  const dmy = midnightOf(lastYear, Number(other), Number(one));
  const mdy = midnightOf(lastYear, Number(one), Number(other));
  if (order) return { dmy, mdy }[order];
  if (separator === '.' || dmy === mdy || Number.isNaN(mdy)) return dmy;
  if (Number.isNaN(dmy)) return mdy;
  throw new UserError(`"${text}" can be read in two ways. Give --date-order dmy or --date-order mdy.`);
}

function midnightOf(year: string, month: number, day: number): number {
  const century = year.length === 4 ? 0 : Number(year) < 70 ? 2000 : 1900;
  const date = new Date(0);
  date.setUTCFullYear(century + Number(year), month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : NaN;
}
