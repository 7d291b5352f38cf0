import { damagedText, fuzz } from '@moderato/testing/fuzz';
import { Skip } from '../entry';
import { readTime } from './read-time';

it.each([
  ['2024-05-01T09:30:00Z', { timezone: 'Asia/Tokyo' }, '2024-05-01T09:30:00.000Z'],
  ['2024-05-01 09:30:00.123456+02', {}, '2024-05-01T07:30:00.123Z'],
  ['2024-05-01 09:30:00 -0330', {}, '2024-05-01T13:00:00.000Z'],
  ['2024-05-01', {}, '2024-05-01T00:00:00.000Z'],
  ['2024/5/1 9:30', { timezone: 'America/New_York' }, '2024-05-01T13:30:00.000Z'],
  ['2024-03-31 01:30', { timezone: 'Europe/Prague' }, '2024-03-31T00:30:00.000Z'],
  ['2024-03-31 03:30', { timezone: 'Europe/Prague' }, '2024-03-31T01:30:00.000Z'],
  ['Wed, 01 May 2024 09:30:00 +0000', {}, '2024-05-01T09:30:00.000Z'],
  ['May 1, 2024 at 12:30 AM', {}, '2024-05-01T00:30:00.000Z'],
  ['1.5.2024 21:30', {}, '2024-05-01T21:30:00.000Z'],
  ['5/13/24 9:30 PM', {}, '2024-05-13T21:30:00.000Z'],
  ['01/05/2024', { dateOrder: 'dmy' }, '2024-05-01T00:00:00.000Z'],
  ['1714555800', {}, '2024-05-01T09:30:00.000Z'],
  ['1714555800123', {}, '2024-05-01T09:30:00.123Z'],
  ['0000-00-00 00:00:00', {}, undefined],
])('reads %s with %o', (text, options, time) => {
  expect(readTime(text, options)).toBe(time);
});

it.each([
  '2024-02-30',
  '2024-05-01 25:00',
  '2024-05-01 09:30 EST',
  '45413.4',
  '1969-12-31',
  '9999-01-01',
  '1 Mayday 2024',
])('refuses %s', (text) => expect(() => readTime(text, {})).toThrow(text));

it('reads a damaged time as one since 1970, or skips its row', () => {
  const times = damagedText(
    '2024-05-01 09:30:00.1+02',
    'Wed, May 1, 2024 at 12:30 AM',
    '1.5.24 21:30',
    '1714555800',
  );
  const check = (text) =>
    expect(readTime(text, { timezone: 'Europe/Prague', dateOrder: 'dmy' }) ?? 'none').toMatch(
      /^(?:19[7-9]\d-|2\d{3}-|none)/,
    );
  return fuzz(times, check, Skip);
});
