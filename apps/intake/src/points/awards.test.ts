import { resolvePolicy } from '@moderato/policy';
import fc from 'fast-check';
import { settle } from './awards';
import { levelOf, viewOfMember } from './member-view';

const rules = resolvePolicy({ points: { per_comment: 5, daily_cap_for_comments: 12 } }).points;
const NEW_MEMBER = { site: 'blog', user_id: 'u1', points: 0, comments: 0, reactions: 0, earned: null };

function memberAfter(claims) {
  const awards = new Map();
  let member = NEW_MEMBER;
  for (const { id, day = 1, ...claim } of claims) {
    const at = new Date(Date.UTC(2026, 0, day, 23, 59));
    const whole = {
      comment_id: id,
      kind: 'comment',
      stands: true,
      revision: 1,
      sequence: 3,
      at,
      rules,
      ...claim,
    };
    const [settled, award] = settle(member, awards.get(id), whole);
    member = settled;
    awards.set(id, award);
  }
  return member;
}

const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((id) => ({ id }));
const takenDown = (claim) => ({ ...claim, stands: false, sequence: 4 });

it.each([
  ['the cap cuts the last award short', [a, b, c, d], 12],
  ['a new day has a new cap', [a, b, c, { ...d, day: 2 }], 17],
  ["a late event does not reopen yesterday's cap", [...[a, b, c].map((one) => ({ ...one, day: 2 })), d], 12],
  ['a take-down frees none of the cap', [a, b, c, takenDown(a), d], 7],
  [
    'a reversal on another day returns what was taken',
    [a, b, c, takenDown(c), { ...c, day: 2, sequence: 5 }],
    12,
  ],
  ['an edit on another day earns nothing', [a, b, c, d, { ...d, day: 2, revision: 2 }], 12],
  [
    'a held comment earns on the day of its approval',
    [a, b, c, takenDown(d), { ...d, day: 2, sequence: 5 }],
    17,
  ],
  ['reactions have a cap of their own', [a, b, c, { ...d, kind: 'reaction' }], 13],
])('%s', (_name, claims, points) => {
  expect(memberAfter(claims).points).toBe(points);
});

it("follows a comment's last decision, in whatever order and however often they come", () => {
  const deliveries = fc.array(fc.boolean(), { minLength: 1, maxLength: 6 }).chain((history) => {
    const claims = history.map((stands, at) => ({
      ...a,
      stands,
      revision: 1 + (at >> 1),
      sequence: 3 + (at % 2),
    }));
    const twice = [...claims, ...claims];
    return fc.tuple(fc.constant(history.at(-1)), fc.shuffledSubarray(twice, { minLength: twice.length }));
  });
  const property = fc.property(deliveries, ([isVisible, claims]) => {
    expect(memberAfter(claims)).toMatchObject(
      isVisible ? { points: 5, comments: 1 } : { points: 0, comments: 0 },
    );
  });
  fc.assert(property, { seed: 1 });
});

it.each([0, 24, 25, 99, 100, 1_000_000])(
  'at %d points, the next level starts where it is said to',
  (points) => {
    const { level, next_level_at } = viewOfMember('u1', { ...NEW_MEMBER, points });
    expect([levelOf(next_level_at - 1), levelOf(next_level_at)]).toEqual([level, level + 1]);
  },
);
