import { eventually } from '@moderato/testing';
import { firstMailTo, linkIn, newAddress, press, smtp } from '../mail/post-office';
import { withBlog } from './blog';

export function writing(platform) {
  it('lets a guest preview, post, reply, edit and delete, and knows them after a reload', () =>
    withBlog(platform, {}, async ({ site, page, reader }) => {
      await reader.open();
      await reader.sees('No comments yet');
      await reader.findsItAccessible();
      await reader.type('*Well* said.', null);
      await reader.press('Post comment');
      await reader.isTold('Enter your name.');
      await reader.hasFocusOn(page.getByLabel('Name'));
      await reader.findsItAccessible();
      await page.keyboard.type('Reader');
      await reader.press('Preview');
      expect(await page.getByRole('group', { name: 'Preview' }).locator('em').innerText()).toBe('Well');
      await reader.press('Post comment');
      await reader.hasFocusOn(reader.comment('Well said.'));

      await reader.reload();
      await reader.press('Reply');
      await page.keyboard.type('And more.');
      await reader.findsItAccessible();
      await reader.press('Post reply');
      await reader.sees('2 comments');
      await reader.choose('Edit', 'And more.');
      await page.getByRole('textbox', { name: 'Edit your comment' }).fill('And less.');
      await reader.findsItAccessible();
      await reader.press('Save');
      await reader.sees('(edited)', reader.comment('And less.'));
      const [first, reply] = (await site.thread()).items;
      expect(reply).toMatchObject({ parent_id: first.id, content: 'And less.', user: { name: 'Reader' } });

      await reader.choose('Delete', 'Well said.');
      await reader.findsItAccessible();
      await reader.press('Delete', reader.dialog);
      await reader.sees('No comments yet');
      expect((await site.thread()).total).toBe(0);
    }));

  it('can be worked by keyboard alone, which no shortcut of the page disturbs', () =>
    withBlog(platform, {}, async ({ site, page, reader }) => {
      const keys = async (...names) => {
        for (const name of names) await page.keyboard.press(name);
      };
      const reactions = (expected) =>
        eventually(async () => expect((await site.thread()).items[0].reactions).toEqual(expected));
      await reader.open();
      await page.evaluate(() =>
        addEventListener('keydown', (event) => event.key === 'k' && event.preventDefault()),
      );
      await keys('Tab', 'Tab', 'o', 'k', 'Tab', 'M', 'e', 'Control+Enter');
      await reader.hasFocusOn(page.getByRole('article', { name: 'Me' }));
      await reader.seesTexts(['ok']);

      await keys('Tab', 'Tab', 'Space');
      await reactions({ like: 1 });
      await keys('Tab', 'Enter', 'ArrowRight', 'ArrowRight');
      await reader.findsItAccessible();
      await keys('Enter');
      await reactions({ laugh: 1 });
      await reader.hasFocusOn(reader.button('Add a reaction'));
      expect(await reader.button('Laugh: 1').getAttribute('aria-pressed')).toBe('true');
      await keys('Shift+Tab', 'Enter');
      await reactions({});

      await keys('Tab', 'Tab', 'Enter');
      await reader.findsItAccessible();
      await keys('ArrowUp', 'Enter');
      await reader.hasFocusOn(reader.button('Cancel', reader.dialog));
      await keys('Escape');
      await reader.hasFocusOn(reader.button('More actions'));
    }));

  it("takes a reaction back if it is refused, and says why in the reader's language", () =>
    withBlog(platform, { policy: { rate_limit: { reactions_per_minute: 1 } } }, async ({ site, reader }) => {
      await site.write('First.');
      await site.write('Second.');
      await reader.open({ lang: 'cs' });
      await reader.sees('2 komentáře');
      await reader.press('Líbí se', reader.comment('First.'));
      await eventually(async () => expect((await site.thread()).items[0].reactions).toEqual({ like: 1 }));
      await reader.press('Líbí se', reader.comment('Second.'));
      await reader.isTold(/Zkuste to znovu za \d+ (sekund|minut)/);
      expect(await reader.button('Líbí se', reader.comment('Second.')).getAttribute('aria-pressed')).toBe(
        'false',
      );
      await reader.findsItAccessible();
    }));

  it('subscribes to the replies to a new comment, and to the whole discussion', () =>
    withBlog(platform, {}, async ({ site, page, reader }) => {
      const [author, follower] = [newAddress(), newAddress()];
      await reader.open();
      await reader.type('A question.');
      await page.getByLabel('E-mail me replies').check();
      await page.getByLabel('E-mail (never shown)').fill(author);
      await reader.press('Post comment');
      await reader.sees('Check your inbox', reader.comment('A question.'));
      await reader.press('Follow');
      await reader.dialog.getByLabel('E-mail').fill(follower);
      await reader.findsItAccessible();
      await reader.press('Follow', reader.dialog);
      for (const address of [author, follower]) await press(linkIn(await firstMailTo(address), 'Confirm'));

      await site.write('Something else.');
      await site.write('An answer.', { parent_id: (await site.thread()).items[0].id });
      const mailTo = (address) =>
        smtp
          .to(address)
          .map(({ text }) => text)
          .join();
      await eventually(() =>
        expect([mailTo(author), mailTo(follower)]).toEqual([
          expect.stringContaining('An answer.'),
          expect.stringContaining('Something else.'),
        ]),
      );
      expect(mailTo(author)).not.toContain('Something else.');

      await site.changePolicy({ notifications: { subscriptions: false } });
      await reader.reload();
      expect(await reader.button('Follow').count()).toBe(0);
    }));
}
