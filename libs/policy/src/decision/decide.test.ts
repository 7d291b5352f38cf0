import fc from 'fast-check';
import { decide, resolvePolicy } from '../index';

const report = (score, changes = {}) => ({
  filter: 'heuristics',
  status: 'ham',
  score,
  rules: [],
  stop: false,
  ...changes,
});
const factsOf = (...reports) => ({ reports, author_banned: false });
const balanced = resolvePolicy({});

it.each([
  [[], {}, 'publish'],
  [[0.5], {}, 'publish'],
  [[0.1, 0.2, 0.2], {}, 'publish'],
  [[0.51], {}, 'hold'],
  [[0.7], {}, 'hold'],
  [[0.4, 0.31], {}, 'spam'],
  [[1, 1], {}, 'spam'],
  [[0.95], { reject: 0.9 }, 'reject'],
  [[0.95], { spam: null }, 'hold'],
  [[0.95], { spam: null, hold: null }, 'publish'],
])('scores %j under thresholds %j: %s', (scores, thresholds, action) => {
  expect(decide(factsOf(...scores.map((score) => report(score))), resolvePolicy({ thresholds })).action).toBe(
    action,
  );
});

it('gives the threshold, each rule and each failed filter as reasons', () => {
  const rules = [{ name: 'external_link', weight: 0.6, detail: 'It has 6 links.' }];
  expect(
    decide(factsOf(report(0.6, { rules }), report(0, { filter: 'other', status: 'failed' })), balanced),
  ).toMatchObject({
    spam_rules: ['external_link'],
    reasons: [
      expect.stringMatching(/0.6 is above the hold threshold of 0.5/),
      'It has 6 links.',
      expect.stringMatching(/other filter failed/),
    ],
  });
});

it("rejects a banned author's comment, however clean", () => {
  expect(decide({ reports: [], author_banned: true }, balanced)).toMatchObject({
    action: 'reject',
    refusal: { code: 'banned' },
  });
});

it('never goes easier on a comment for one more report against it', () => {
  const severity = (scores) =>
    ['publish', 'hold', 'spam'].indexOf(
      decide(factsOf(...scores.map((score) => report(score))), balanced).action,
    );
  const score = fc.double({ min: 0, max: 1, noNaN: true });
  fc.assert(
    fc.property(fc.array(score), score, (scores, more) => severity([...scores, more]) >= severity(scores)),
    { seed: 1 },
  );
});
