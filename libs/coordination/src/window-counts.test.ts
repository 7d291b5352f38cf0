import fc from 'fast-check';
import { WindowCounts } from './window-counts';

it('counts as if it never forgot a window', () => {
  const uses = fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.nat(70)), { maxLength: 60, size: 'max' });
  const property = fc.asyncProperty(uses, async (list) => {
    const [counts, remembered] = [new WindowCounts(100), {}];
    let now = 0;
    for (const [key, gap] of list) {
      now += gap;
      if (!(remembered[key]?.end > now)) remembered[key] = { count: 0, end: now + 100 };
      const expected = { consumedPoints: ++remembered[key].count, msBeforeNext: remembered[key].end - now };
      expect(await counts.penalty(key, now)).toEqual(expected);
    }
  });
  return fc.assert(property, { seed: 1 });
});
