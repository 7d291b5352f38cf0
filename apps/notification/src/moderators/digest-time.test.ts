import { digestTime } from './digest-time';

it.each([
  ['each', '2026-05-01T09:30Z', undefined],
  ['hourly', '2026-05-01T09:30Z', '2026-05-01T10:00Z'],
  ['hourly', '2026-05-01T23:00Z', '2026-05-02T00:00Z'],
  ['daily', '2026-05-01T06:59Z', '2026-05-01T07:00Z'],
  ['daily', '2026-05-01T07:00Z', '2026-05-02T07:00Z'],
])('%s mail noted at %s waits for %s', (choice, now, time) => {
  expect(digestTime(choice, Date.parse(now))).toEqual(time && new Date(time));
});
