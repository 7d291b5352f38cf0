import { damagedText, fuzz } from '@moderato/testing/fuzz';
import { InvalidArgumentError } from 'commander';
import { periodEnd, periodStart } from './period';

test.each([
  ['2026-03-01', '2026-03-01T00:00:00.000Z', '2026-03-02T00:00:00.000Z'],
  ['2026-03-01T12:30Z', '2026-03-01T12:30:00.000Z', '2026-03-01T12:30:00.000Z'],
  ['2026-03-01 00:30:15+02:00', '2026-02-28T22:30:15.000Z', '2026-02-28T22:30:15.000Z'],
])('%s starts a period at %s, and ends one at %s', (value, start, end) => {
  expect([periodStart(value), periodEnd(value)]).toEqual([start, end]);
});

test.each(['', 'yesterday', '01/02/2026', '2026-02-30', '2026-03-01T12:00', '2026-03-01T25:00Z'])(
  '%j is refused, not guessed at',
  (value) => expect(() => periodStart(value)).toThrow('It must be a day'),
);

test('a damaged time ends no sooner than it starts, or is refused', () => {
  const check = (value) =>
    expect(Date.parse(periodEnd(value))).toBeGreaterThanOrEqual(Date.parse(periodStart(value)));
  return fuzz(damagedText('2026-03-01', '2026-03-01 00:30:15.5+02:00'), check, InvalidArgumentError);
});
