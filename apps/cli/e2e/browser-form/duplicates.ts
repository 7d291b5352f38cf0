import { times } from '../community/community';
import { retry } from '../support/browser-form';
import { author, outcomesOf, sitesOn } from './fixtures';

export function duplicates(platform) {
  const siteWith = sitesOn(platform);

  const form = { refuse_duplicates: true };
  const TEXT = 'Me too.';

  it('knows an author by name or by id, anywhere on the site and from any time', async () => {
    const site = await siteWith({}, { sections: { article: { form } } });
    await site.submit(TEXT, { target_type: 'event', author: { id: 'u1', name: 'Ann' } });
    expect(await site.submit(' Me\n too. ', { author: { name: 'ANN' } })).toMatchObject(retry('duplicate'));
    expect(await site.submit(TEXT, { author: { id: 'u1', name: 'Bo' } })).toMatchObject(retry('duplicate'));
    const others = [
      site.submit(TEXT, { author: { id: 'u2', name: 'Cy' } }),
      site.submit('Me three.', { author: { id: 'u1', name: 'Ann' } }),
      site.submit(TEXT, { target_type: 'event', author: { name: 'Ann' } }),
      (await siteWith(form)).submit(TEXT, { author: { id: 'u1', name: 'Ann' } }),
    ];
    expect(outcomesOf(await Promise.all(others))).toEqual([201, 201, 201, 201]);
  });

  it.each([
    ['name', (at) => ({ id: `u${at}`, name: 'Ann' })],
    ['id', (at) => ({ id: 'u1', name: `n${at}` })],
  ])('lets one of many at once through, by %s', async (_by, authorAt) => {
    const site = await siteWith(form);
    const answers = await times(10, (at) => site.submit(TEXT, { author: authorAt(at) }));
    expect(outcomesOf(answers)).toEqual([201, ...Array(9).fill('duplicate')]);
  });

  it('is not tripped by a retry', async () => {
    const site = await siteWith(form);
    const send = () => site.submit(TEXT, { author }, { 'idempotency-key': 'k1' });
    expect(outcomesOf([...(await times(8, send)), await send()])).toEqual(Array(9).fill(201));
    expect(await site.stored()).toBe(1);
  });

  it('ignores a rejected comment', async () => {
    const rules = [{ name: 'members', when: 'target.id == "1"', action: 'reject' }];
    const site = await siteWith(form, { rules });
    expect((await site.submit(TEXT, { author })).body).toHaveProperty('comment_id');
    expect((await site.submit(TEXT, { author, target_id: '2' })).status).toBe(201);
  });
}
