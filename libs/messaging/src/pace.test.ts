import { Pace } from './pace';

it('lets a burst through, spaces what follows, and recovers in a quiet spell', () => {
  const pace = new Pace();
  const burst = Array.from({ length: 23 }, () => pace.restMs(0));
  expect(burst).toEqual([...Array(20).fill(0), 150, 150, 150]);
  expect(pace.restMs(100)).toBe(50);
  expect(pace.restMs(5000)).toBe(0);
});
