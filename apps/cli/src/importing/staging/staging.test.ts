import fc from 'fast-check';
import { read } from '../test-support/read';

const fileOf = (parents) =>
  `id,parent_id,text\n${parents.map((parent, at) => `${at + 1},${parent},${at + 1}\n`).join('')}`;

it('puts every comment after its parent, but for one in each cycle', async () => {
  const check = async (parents) => {
    const { staged } = await read(fileOf(parents));
    const order = staged.map(({ comment }) => Number(comment.content));
    expect(order.toSorted((a, b) => a - b)).toEqual(parents.map((_, at) => at + 1));
    for (const [at, id] of order.entries()) {
      const parent = parents[id - 1];
      expect(staged[at].lacksParent).toBe(parent !== 0 && !order.slice(0, at).includes(parent));
      if (!staged[at].lacksParent || parent > parents.length) continue;
      let above = id;
      expect(parents.map(() => (above = parents[above - 1]))).toContain(id);
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(fc.nat(14), { minLength: 1, maxLength: 12 }), check), {
    seed: 9,
  });
});

it('turns round a chain of 2,000 replies that come before their parents', async () => {
  const { comments } = await read(fileOf(Array.from({ length: 2000 }, (_, at) => at + 2)));
  expect([comments.length, comments[0].content, comments.at(-1).content]).toEqual([2000, '2000', '1']);
});
