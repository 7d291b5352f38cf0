import { damagedText, fuzz } from '@moderato/testing/fuzz';
import { pauseAskedBy, waitAfter } from './retries';

const NOW = Date.parse('2026-05-01T12:00:00Z');

it.each([
  [429, '120', 120],
  [429, '0.5', 0.5],
  [500, 'Fri, 01 May 2026 12:01:00 GMT', 60],
  [503, 'Fri, 01 May 2026 11:00:00 GMT', 0],
  [429, '9'.repeat(400), 86_400],
  [429, '-1', 5],
  [502, undefined, 5],
  [500, 'soon', 0],
])('a %d with Retry-After %s pauses for %d s', (status, header, seconds) => {
  expect(pauseAskedBy(status, header, NOW)).toBe(seconds);
});

it('tries twelve times in three days, and no sooner than asked', () => {
  const waits = Array.from({ length: 11 }, (_, at) => waitAfter(at + 1));
  expect(waits).toEqual(waits.toSorted((a, b) => a - b));
  expect(Math.floor(waits.reduce((sum, wait) => sum + wait) / 86_400)).toBe(3);
  expect([waitAfter(12), waitAfter(1, 600)]).toEqual([undefined, 600]);
});

it('pauses for a day at most, whatever Retry-After says', () =>
  fuzz(damagedText('120.5', 'Fri, 01 May 2026 12:01:00 GMT'), (header) => {
    expect(pauseAskedBy(429, header, NOW)).toBeGreaterThanOrEqual(0);
    expect(pauseAskedBy(429, header, NOW)).toBeLessThanOrEqual(86_400);
  }));
