import { HELD_TEXT, problem, SPAM_TEXT } from '../support/api';
import { community, TARGET, textsOf } from './community';

const outline = ({ items }) =>
  items.map(({ comment, replies, reply_count }) => [comment?.content ?? null, textsOf(replies), reply_count]);

export function threads(platform) {
  let site, reader, ids;
  beforeAll(async () => {
    site = await community(platform);
    reader = site.guest();
    ids = {};
    for (const [text, parent] of [
      ['a'],
      ['b'],
      ['a1', 'a'],
      ['c'],
      ['a11', 'a1'],
      ['a2', 'a'],
      ['b1', 'b'],
    ]) {
      ids[text] = await site.byKey('u1').write(text, ids[parent]);
    }
    await site.byKey('u2').react(ids.c);
    await site.byKey('u3').react(ids.c, 'heart');
    await site.byKey('u2').react(ids.a2);
    await site.byKey('u2').react(ids.a, 'thumbs_down');
  });

  it.each([
    ['', 'a b a1 c a11 a2 b1', 'a b c'],
    ['&order=newest', 'b1 a2 a11 c a1 b a', 'c b a'],
    ['&order=top', 'c a2 b a1 a11 b1 a', 'c b a'],
    ['&order=top&page_size=2&page=2', 'b a1', 'a'],
    ['&page=9', '', ''],
  ])('lists comments and threads with %j', async (query, flat, firsts) => {
    const [comments, threaded] = [await reader.list(query), await reader.threads(query)];
    const known = site.member('u9');
    expect([await known.list(query), await known.threads(query)]).toEqual([comments, threaded]);
    expect([comments.total, textsOf(comments.items).join(' ')]).toEqual([7, flat]);
    expect([threaded.total, threaded.items.map(({ comment }) => comment.content).join(' ')]).toEqual([
      3,
      firsts,
    ]);
  });

  it("bounds a thread's replies, and pages on from there", async () => {
    expect(outline(await reader.threads('&replies=2'))).toEqual([
      ['a', ['a1', 'a11'], 3],
      ['b', ['b1'], 1],
      ['c', [], 0],
    ]);
    expect(await reader.list(`&thread_id=${ids.a}&page_size=2&page=2`)).toMatchObject({
      total: 3,
      items: [{ content: 'a2', parent_id: ids.a, thread_id: ids.a }],
    });
  });

  it('counts many targets in one call', async () => {
    for (const text of ['Fine.', HELD_TEXT]) await site.submit(text, { target_id: 'a,b' });
    const { items } = await reader.read(`comments/counts?${TARGET}&target_id=none&target_id=a,b`);
    expect(items).toEqual([
      { target_type: 'article', target_id: '1', count: 7 },
      { target_type: 'article', target_id: 'none', count: 0 },
      { target_type: 'article', target_id: 'a,b', count: 1 },
    ]);
  });

  it.each([
    [`comments?${TARGET}&order=best`, '/order'],
    [`comments?${TARGET}&thread_id=7`, '/thread_id'],
    [`comments?${TARGET}&user_id=u1`, '/user_id'],
    [`comments/threads?${TARGET}&replies=11`, '/replies'],
    ['comments/counts?target_type=article', '/target_id'],
    [`comments/counts?${TARGET}&target_id=`, '/target_id'],
    [`comments/counts?${TARGET}${'&target_id=2'.repeat(100)}`, '/target_id'],
  ])('refuses the faulty query %#', async (path, pointer) => {
    expect(await reader.get(path)).toMatchObject(
      problem(422, 'validation_failed', { errors: [{ pointer }] }),
    );
  });

  it('keeps a place for replies whose parent is not shown', async () => {
    const own = await community(platform);
    const author = own.byKey('u1');
    const [first, last] = [await author.write('first'), await author.write('last')];
    const middle = await author.write('middle', first);
    await author.write('below', middle);
    for (const id of [first, middle]) await own.ruleAndSpread(id, 'hidden');
    const page = await own.guest().threads();
    expect(page.items.map(({ id }) => id)).toEqual([first, last]);
    expect(outline(page)).toEqual([
      [null, ['below'], 1],
      ['last', [], 0],
    ]);
    expect(outline(await own.guest().threads('&replies=0'))[0]).toEqual([null, [], 1]);
    expect(await own.guest().send('Yes.', { parent_id: first })).toMatchObject(
      problem(422, 'unknown_parent'),
    );
  });

  it('shows waiting comments to their author alone, and spam as held', async () => {
    const own = await community(platform);
    const member = own.member('u1');
    for (const text of ['Fine.', HELD_TEXT, SPAM_TEXT]) await member.write(text);
    await own.ruleAndSpread(await member.write('Taken down.'), 'hidden');
    for (const author of [member, own.byKey('u1')]) {
      const { items, total } = await author.list();
      expect([total, ...items.map(({ status }) => status)]).toEqual([3, 'visible', 'held', 'held']);
      expect([(await author.threads()).total, await author.count()]).toEqual([3, 1]);
    }
    for (const other of [own.member('u2'), own.guest()]) {
      expect([textsOf((await other.list()).items), (await other.threads()).total]).toEqual([['Fine.'], 1]);
    }
  });
}
