import { withBlog } from './blog';

export function reading(platform) {
  it('pages and orders threads and replies, and finds a linked comment on any page', () =>
    withBlog(platform, {}, async ({ site, page, reader }) => {
      const ids = {};
      for (const text of ['a', 'b', 'c', 'a1', 'a2', 'a11', 'a111', 'a3', 'c1', 'c2', 'c3', 'c4']) {
        ids[text] = await site.write(text, {
          parent_id: ids[text.slice(0, -1)],
          author: { name: `By ${text}` },
        });
      }
      await site.server.post(`comments/${ids.b}/react?user_id=u1`, { type: 'heart' });
      await site.rule(ids.c, { status: 'hidden' });
      const by = (text) => page.getByRole('article', { name: `By ${text}`, exact: true });

      await reader.open({ 'page-size': 2 });
      await reader.seesTexts(['a', 'a1', 'a11', 'a2', 'b']);
      await reader.press('Show 2 more replies');
      await reader.hasFocusOn(by('a111'));
      await reader.sees('In reply toBy a11', by('a111'));
      await reader.press('Show more comments');
      await reader.seesTexts(['a', 'a1', 'a11', 'a111', 'a2', 'a3', 'b', 'c1', 'c2', 'c3']);
      await reader.sees('This comment is not available.');
      await reader.findsItAccessible();
      await reader.press('Top');
      await reader.seesTexts(['b', 'a', 'a1', 'a11', 'a2']);
      await reader.press('Newest');
      await reader.seesTexts(['c1', 'c2', 'c3', 'b']);

      await reader.open({ 'page-size': 1 }, `#comment-${ids.c4}`);
      await reader.hasFocusOn(by('c4'));
      expect(await by('c4').getByRole('link').getAttribute('href')).toBe(page.url());
      await reader.press('Show more comments');
      await reader.seesTexts(['c1', 'c2', 'c3', 'c4', 'a', 'a1', 'a11', 'a2', 'b']);
      await page.evaluate((id) => (location.hash = `comment-${id}`), ids.c);
      await reader.sees('The linked comment is not available.');
    }));

  it('skips no thread after the reader has deleted one', () =>
    withBlog(platform, {}, async ({ site, reader }) => {
      for (const text of ['First.', 'Second.', 'Third.', 'Fourth.'])
        await site.write(text, { author: { id: 'u1' } });
      await reader.open({ 'page-size': 2, token: site.tokenFor({ sub: 'u1' }) });
      await reader.choose('Delete', 'First.');
      await reader.press('Delete', reader.dialog);
      await reader.press('Show more comments');
      await reader.seesTexts(['Second.', 'Third.']);
      await reader.press('Show more comments');
      await reader.seesTexts(['Second.', 'Third.', 'Fourth.']);
    }));

  it('says when comments cannot be loaded or are closed, and folds a long one', () =>
    withBlog(platform, {}, async ({ site, page, origin, reader }) => {
      await site.write(`${'One more line of it.\n'.repeat(30)}The end.`);
      await site.server.put('targets/article/1', { comments_enabled: false });
      await page.route('**/comments/threads*', (route) => route.abort());
      await page.goto(origin);
      await reader.isTold('The comments could not be loaded.');
      await reader.findsItAccessible();
      await page.unroute('**/comments/threads*');
      await reader.press('Try again');
      await reader.sees('Comments are closed.');
      expect([
        await reader.box.count(),
        await reader.button('Reply').count(),
        await reader.button('Like').count(),
      ]).toEqual([0, 0, 1]);
      await reader.findsItAccessible();
      const folded = await reader.comment('The end.').boundingBox();
      await reader.press('Read more');
      expect((await reader.comment('The end.').boundingBox()).height).toBeGreaterThan(2 * folded.height);
    }));
}
