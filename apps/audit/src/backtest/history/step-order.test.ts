import fc from 'fast-check';
import { MAX_LEAD_IN } from './scope';
import { StepOrder } from './step-order';

const step = (atMs, kind = 'decision') => ({ atMs, subject: 'c', rank: 1, kind, position: 0, length: 0 });

function ordered(scope, steps) {
  const order = new StepOrder({ limit: 100, leadInMs: 0, ...scope });
  for (const each of steps) if (order.wants(each)) order.add(each);
  return order.finish();
}

it('gives the latest of the period, what leads up to them and every later ruling, however they arrived', () => {
  const steps = [
    step(5, 'ruling'),
    ...[10, 20, 30, 40, 50, 60].map((at) => step(at)),
    step(65, 'other'),
    step(70, 'ruling'),
  ];
  const scope = { from: new Date(30).toISOString(), to: new Date(60).toISOString(), limit: 2, leadInMs: 20 };
  fc.assert(
    fc.property(fc.shuffledSubarray(steps, { minLength: steps.length }), (shuffled) => {
      const found = ordered(scope, shuffled);
      expect(found.steps.map(({ atMs }) => atMs)).toEqual([20, 30, 40, 50, 70]);
      expect(found).toMatchObject({ leadIn: 2, total: 2, overLimit: 1, hasEarlierRulings: true });
    }),
    { seed: 7 },
  );
});

it('gives nothing for an empty period', () => {
  const found = ordered({ from: new Date(99).toISOString(), leadInMs: Infinity }, [step(1), step(2)]);
  expect(found).toMatchObject({ steps: [], total: 0, leadIn: 0 });
});

it('keeps the latest when there are more than it may hold', () => {
  const count = 3 * MAX_LEAD_IN;
  const found = ordered(
    { leadInMs: Infinity },
    Array.from({ length: count }, (_, at) => step((at * 7919) % count)),
  );
  expect([found.leadIn, found.total, found.overLimit]).toEqual([MAX_LEAD_IN, 100, count - 100]);
  expect([found.steps.length, found.steps[0].atMs]).toEqual([MAX_LEAD_IN + 100, count - MAX_LEAD_IN - 100]);
});
