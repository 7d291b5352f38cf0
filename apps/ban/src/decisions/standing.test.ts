import fc from 'fast-check';
import { standingOf } from './standing';

/** `take_down`, or with `@2` on revision 2, `undo:4` to withdraw sequence 4, and `!` if pardoned. */
function stepsOf(story) {
  const sequences = {};
  return story.split(' ').map((word) => {
    const [, kind, undoes, revision = 1, pardon] = /^(\w+)(?::(\d))?(?:@(\d))?(!)?$/.exec(word);
    sequences[revision] = (sequences[revision] ?? 3) + 1;
    return {
      kind,
      revision: Number(revision),
      sequence: sequences[revision],
      undoes: undoes ? Number(undoes) : null,
      pardoned: pardon !== undefined,
    };
  });
}

it.each([
  ['take_down', true, true],
  ['take_down release', false, false],
  ['take_down release take_down', true, true],
  ['take_down undo:4', false, false],
  ['take_down release undo:5', true, true],
  ['take_down undo:4 undo:5', true, true],
  ['verdict', true, false],
  ['verdict release', false, false],
  ['verdict take_down undo:5', true, false],
  ['removal', false, true],
  ['take_down removal', true, true],
  ['removal release undo:5', false, true],
  ['take_down release@2', false, false],
  ['take_down release@2 undo:4@2', true, true],
  ['take_down!', false, false],
  ['take_down! release take_down', true, true],
])('after "%s" in any order: a strike is %s, and an appeal %s', (story, isStrike, isAppealable) => {
  const steps = stepsOf(story);
  const orders = fc.shuffledSubarray(steps, { minLength: steps.length });
  for (const order of fc.sample(orders, { seed: 1, numRuns: 20 })) {
    const { strike, takeDown } = standingOf(order);
    expect([strike !== undefined, takeDown !== undefined]).toEqual([isStrike, isAppealable]);
  }
});
