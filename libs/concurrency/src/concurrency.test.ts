import fc from 'fast-check';
import { Batcher, chunkBySize, FreshCache, latestBy, Loop, within } from './index';

describe('Batcher', () => {
  it('gives concurrent callers one batch, and each its own result', async () => {
    const batches = [];
    const batcher = new Batcher(async (items) => {
      batches.push(items);
      return (item) => item * 2;
    });
    expect(await Promise.all([1, 2, 3].map((item) => batcher.add(item)))).toEqual([2, 4, 6]);
    expect(batches).toEqual([[1, 2, 3]]);
  });

  it.each([
    ['spares the others when one item may be at fault', true, ['fulfilled', 'rejected', 'fulfilled']],
    ['fails them all when none is', false, ['rejected', 'rejected', 'rejected']],
  ])('%s', async (_name, mayBeOne, expected) => {
    const batcher = new Batcher(
      async (items) => {
        if (items.includes('bad')) throw new Error('no');
        return (item) => item;
      },
      { mayBeOneItem: () => mayBeOne },
    );
    const outcomes = await Promise.allSettled(['a', 'bad', 'c'].map((item) => batcher.add(item)));
    expect(outcomes.map(({ status }) => status)).toEqual(expected);
  });
});

describe('Loop', () => {
  it('does not miss a wake-up that comes during a step', async () => {
    let steps = 0;
    await new Promise((done) => {
      const loop = new Loop({
        step: async () => {
          if (++steps === 1) loop.wake();
          else done(loop);
          return false;
        },
        onError: done,
      });
      loop.start();
    }).then((loop) => loop.stop());
    expect(steps).toBe(2);
  });
});

describe('FreshCache', () => {
  it('remembers a value, but neither a miss nor a failure', async () => {
    const answers = [
      () => undefined,
      () => Promise.reject(new Error('down')),
      () => 'found',
      () => 'changed',
    ];
    const cache = new FreshCache(async () => answers.shift()(), { maxEntries: 5 });
    expect(await cache.get('key')).toBeUndefined();
    await expect(cache.get('key')).rejects.toThrow('down');
    expect([await cache.get('key'), await cache.get('key')]).toEqual(['found', 'found']);
    cache.clear();
    expect(await cache.get('key')).toBe('changed');
  });
});

it('within gives up on a promise that never settles', async () => {
  expect(await within(1, new Promise(() => undefined))).toBeUndefined();
});

it('chunkBySize keeps every item in order, and only a lone item is over the limit', () => {
  const property = fc.property(fc.array(fc.nat(30)), (sizes) => {
    const chunks = chunkBySize(sizes, 20, (size) => size);
    expect(chunks.flat()).toEqual(sizes);
    for (const chunk of chunks.filter(({ length }) => length !== 1)) {
      expect(chunk.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(20);
    }
  });
  fc.assert(property, { seed: 1 });
});

it('latestBy keeps the newest item of each key', () => {
  const items = [
    ['a', 2],
    ['b', 1],
    ['a', 3],
    ['a', 1],
  ];
  expect(
    latestBy(
      items,
      ([key]) => key,
      (item, other) => item[1] > other[1],
    ),
  ).toEqual([
    ['a', 3],
    ['b', 1],
  ]);
});
