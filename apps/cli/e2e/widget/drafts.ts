import { withBlog } from './blog';

const SUBMISSION = /\/comments\?site=[^&]*$/;

export function drafts(platform) {
  it('keeps every text through refusals and a reload', () => {
    const rules = [
      {
        name: 'shouting',
        when: 'comment.content.contains("!")',
        action: 'reject',
        message: 'No shouting here.',
      },
    ];
    return withBlog(
      platform,
      { policy: { rules, content: { max_length: 30 } } },
      async ({ site, page, reader }) => {
        const parent = await site.write('A question.');
        const reply = page.getByRole('textbox', { name: /^Reply to/ });
        await reader.open();
        await reader.type('This is rather more than thirty characters.');
        await reader.press('Post comment');
        await reader.isTold('Shorten it to 30 characters.');
        await reader.type('Hear me!');
        await reader.press('Post comment');
        await reader.isTold('The comment was not accepted. No shouting here.');
        await reader.press('Reply');
        await reply.fill('Half an answer');

        await reader.reload();
        expect([await reader.box.inputValue(), await reply.inputValue()]).toEqual([
          'Hear me!',
          'Half an answer',
        ]);
        await site.admin.delete(`comments/${parent}`);
        await reader.press('Post reply');
        await reader.isTold('The comment that you were answering is gone.');
        expect(await reader.box.inputValue()).toBe('Hear me!\n\nHalf an answer');

        await site.server.put('targets/article/1', { comments_enabled: false });
        await reader.press('Post comment');
        await reader.isTold('Comments are closed.');
        await reader.reload();
        expect(await reader.box.inputValue()).toBe('Hear me!\n\nHalf an answer');
      },
    );
  });

  it('posts once when the answers are lost, also after a reload', () =>
    withBlog(platform, { policy: { form: { honeypot: true } } }, async ({ site, page, reader }) => {
      await page.route(SUBMISSION, (route) => route.fetch().then(() => route.abort()));
      await reader.open();
      await reader.type('Only once.');
      await reader.press('Post comment');
      await reader.isTold('The server could not be reached.');
      await page.unroute(SUBMISSION);
      await reader.reload();
      await reader.press('Post comment');
      await reader.sees('You', reader.comment('Only once.'));
      await reader.seesTexts(['Only once.']);
      expect([(await site.thread()).total, await reader.box.inputValue()]).toEqual([1, '']);
    }));

  it('gives the text back when a late verdict refuses it', () => {
    const rules = [{ name: 'none', when: 'true', action: 'reject' }];
    return withBlog(platform, { policy: { rules } }, async ({ page, reader }) => {
      await page.route(SUBMISSION, async (route) => {
        const headers = { ...(await route.request().allHeaders()), prefer: 'respond-async' };
        await route.fulfill({ response: await route.fetch({ headers }) });
      });
      await reader.open();
      await reader.type('In vain.');
      await reader.press('Post comment');
      await reader.isTold('Your comment was not accepted.');
      await reader.seesTexts([]);
      expect(await reader.box.inputValue()).toBe('In vain.');
    });
  });

  it('works where storage is blocked', () =>
    withBlog(platform, {}, async ({ page, reader }) => {
      await page.addInitScript(() =>
        Object.defineProperty(window, 'localStorage', {
          get() {
            throw new DOMException('Blocked', 'SecurityError');
          },
        }),
      );
      await reader.open();
      await reader.post('Still mine.');
      await reader.choose('Delete', 'Still mine.');
      await reader.press('Delete', reader.dialog);
      await reader.sees('No comments yet');
    }));

  it("drops a guest's token that is no longer good", () =>
    withBlog(platform, {}, async ({ page, reader }) => {
      await reader.open();
      await reader.post('Before.');
      await page.evaluate(() => {
        const key = Object.keys(localStorage).find((one) => one.endsWith(' guest'));
        localStorage.setItem(key, JSON.stringify('mod_anon_spoilt'));
      });
      await reader.reload();
      await reader.post('After.');
      expect(await page.getByText('You', { exact: true }).count()).toBe(1);
    }));
}
