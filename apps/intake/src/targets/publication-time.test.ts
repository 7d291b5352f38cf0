import { damagedText, fuzz } from '@moderato/testing/fuzz';
import { readPublicationTime } from './publication-time';

it.each([
  ['2026-05-01', '2026-05-01T00:00:00.000Z'],
  ['2026-05-01T09:30:00Z', '2026-05-01T09:30:00.000Z'],
  ['2026-05-01t09:30:00.123456z', '2026-05-01T09:30:00.123Z'],
  ['2026-05-01 01:00:00+02:00', '2026-04-30T23:00:00.000Z'],
  ['2024-02-29', '2024-02-29T00:00:00.000Z'],
  ['2026-02-29', undefined],
  ['2026-05-01T09:30:00', undefined],
  ['2026-05-01T24:00:00Z', undefined],
  ['9999-12-31T23:00:00-05:00', undefined],
  ['0000-01-01T00:00:00+05:00', undefined],
  ['1 May 2026', undefined],
])('reads %s as %s', (text, time) => {
  expect(readPublicationTime(text)).toBe(time);
});

it('reads a damaged time as none, or as one that it reads again', () =>
  fuzz(damagedText('2026-05-01', '2026-05-01 01:00:00.5+02:00'), (text) => {
    const time = readPublicationTime(text);
    expect(readPublicationTime(time ?? '')).toBe(time);
  }));
