import fc from 'fast-check';
import { changesOf, undecided } from './standing';

const decided = (revision, sequence, status, previous_status) => ({
  site: 'blog',
  data: {
    comment_id: 'c1',
    revision,
    sequence,
    status,
    by: { kind: 'policy' },
    automatic: previous_status ? null : { facts: {} },
    ruling: previous_status ? { previous_status } : null,
  },
});

/** Feeds batches as the consumer does, and returns every change. */
function run(batches, known = []) {
  return batches.flatMap((batch) => {
    const changes = changesOf(batch, known);
    if (changes.length > 0) known = [changes.at(-1).after];
    return changes;
  });
}

it('finds the first publication once, however the decisions are batched and repeated', () => {
  const statuses = fc.array(fc.constantFrom('visible', 'held', 'spam', 'hidden'), {
    minLength: 1,
    maxLength: 8,
  });
  const check = (history, cuts) => {
    const events = history.map((status, at) => decided(1, 3 + at, status, history[at - 1]));
    const batches = [...cuts.map((cut) => events.slice(0, cut).toReversed()), events];
    const firsts = run(batches).filter(({ isFirstPublication }) => isFirstPublication);
    expect(firsts.map(({ event }) => event)).toEqual(
      events.filter(({ data }) => data.status === 'visible').slice(0, 1),
    );
  };
  fc.assert(fc.property(statuses, fc.array(fc.nat(8)), check), { seed: 6 });
});

it('learns of a publication from the ruling that ended it', () => {
  const changes = run([
    [decided(1, 4, 'hidden', 'visible')],
    [decided(1, 3, 'visible')],
    [decided(2, 3, 'visible')],
  ]);
  expect(changes.map(({ isFirstPublication }) => isFirstPublication)).toEqual([false, false]);
});

it('passes over a decision that arrives after the deletion', () => {
  const event = decided(1, 3, 'visible');
  expect(changesOf([event], [{ ...undecided(event), status: 'deleted' }])).toEqual([]);
});
