import { newBan } from '../bans/ban.entity';
import { BY_POLICY, review } from './review';

const NOW = new Date('2026-06-01T00:00Z');
const SETTINGS = { ban_after: 3, within_days: 30, ban_hours: [24, 168], automatic: false };
const hoursAgo = (hours) => new Date(NOW.getTime() - hours * 3_600_000);

function aBan({ age, hours = 24, strikes = 3, strikes_needed = 3 }) {
  const given = { site: 'blog', reason: 'Insults', created_at: hoursAgo(age), created_by: BY_POLICY };
  return { ...newBan({ ...given, strikes_needed }, hours), strikes };
}

function outcomeOf(ages, bans, hasNewStrike = true) {
  const unspent = ages.map((age, index) => ({ comment_id: `c${index}`, struck_at: hoursAgo(age) }));
  const record = { site: 'blog', user_id: 'u1', unspent, bans: bans.map(aBan), hasNewStrike };
  const { issued, spent, unfounded } = review(record, SETTINGS, NOW);
  const hours = issued.map(({ until }) => (until - NOW) / 3_600_000);
  return { hours, spent: spent.length, unfounded: unfounded.length };
}

const byHand = { strikes: 0, strikes_needed: null };

it.each([
  ['too few strikes', [2, 1], [], [], 0],
  ['one strike too old', [721, 2, 1], [], [], 0],
  ['enough strikes', [3, 2, 1], [], [24], 3],
  ['many at once', [1, 1, 1, 1, 1, 1, 1], [], [24], 7],
  ['strikes ruled before the last ban', [6, 6, 6], [{ age: 5 }], [], 3],
  ['a second offence', [3, 2, 1], [{ age: 50 }], [168], 3],
  ['a third offence', [3, 2, 1], [{ age: 500 }, { age: 300 }], [168], 3],
  ["a moderator's past ban", [3, 2, 1], [{ age: 50, ...byHand }], [24], 3],
  ["a moderator's longer ban", [3, 2, 1], [{ age: 50, hours: 0, ...byHand }], [], 0],
  ['a strike to stand in for a withdrawn one', [1], [{ age: 5, strikes: 2 }], [], 1],
])('with %s', (_, ages, bans, hours, spent) => {
  expect(outcomeOf(ages, bans)).toEqual({ hours, spent, unfounded: 0 });
});

it('does not escalate from a ban that has lost its grounds', () => {
  expect(outcomeOf([3, 2, 1], [{ age: 50, strikes: 2 }])).toEqual({ hours: [24], spent: 3, unfounded: 1 });
});

it('brings no ban on a withdrawal', () => {
  expect(outcomeOf([4, 3, 2, 1], [], false)).toEqual({ hours: [], spent: 0, unfounded: 0 });
});
