import { eventually } from '@moderato/testing';
import { HELD_TEXT } from '../support/api';
import { expectAccessible } from '../support/console';
import { withBlog } from '../widget/blog';
import { atTheConsole } from './user';

/** A reader at the widget, on another origin, and a moderator at the console. */
function withBoth(platform, work) {
  return withBlog(platform, {}, async (blog) =>
    atTheConsole(platform, { staff: await blog.site.staff('moderator') }, (user) => work(blog, user)),
  );
}

export function stories(platform) {
  it('holds a comment, which appears once it is approved by keyboard', () =>
    withBoth(platform, async ({ site, reader }, user) => {
      await user.sees('Nothing is waiting');
      await reader.open();
      await reader.post(HELD_TEXT);
      const waiting = reader.comment('casino').getByText('Waiting for moderation');
      await waiting.waitFor();
      expect((await site.thread()).total).toBe(0);

      await user.hasCursorOn('Reader');
      expect(await user.card('casino').locator('mark').allInnerTexts()).toContain('casino');
      await user.types('a');
      await user.sees('Nothing is waiting');
      await reader.returnsTo(waiting, 'detached');
      await reader.sees('1 comment');
    }));

  it('takes a report to a ban, and an appeal to its lifting', () =>
    withBoth(platform, async ({ site, page, reader }, user) => {
      const id = await site.write('A rude remark.', { author: { id: 'u1', name: 'Writer' } });
      await reader.open();
      await reader.choose('Report', 'A rude remark.');
      await page.getByLabel('Abuse or harassment').check();
      await reader.press('Send report');
      await reader.sees('The moderators have your report.');
      await eventually(async () =>
        expect((await site.admin.get(`admin/comments/${id}`)).body.reports).toBe(1),
      );

      await user.turnTo('Reported');
      await user.sees('Abuse or harassment', user.named('complementary', 'Details'));
      await user.types('b');
      await user.press('Insults');
      await user.dialog.getByText('7 d').click();
      await expectAccessible(user.page);
      await user.press('Ban');
      await user.sees('Banned Writer');
      await user.open('Bans');
      await user.sees(/(6 d 23 h|7 d) left/);

      await reader.open({ token: site.tokenFor({ sub: 'u1', name: 'Writer' }) });
      await reader.returnsTo(page.getByText(/Reason\s*Insults\s*Ends/));
      await reader.button('Appeal').first().click();
      await reader.dialog.getByRole('textbox').fill('I am sorry.');
      await reader.press('Send appeal');
      await reader.sees('Your appeal is waiting for a moderator.');

      await user.open('Appeals');
      await user.sees('A rude remark.', user.card('I am sorry.'));
      await user.press('Approve');
      await user.sees('This lifts 1 ban.');
      await user.press('Approve', user.dialog);
      await user.open('Bans');
      await user.sees('Nobody is banned');

      await reader.returnsTo(reader.box);
      await reader.post('A kinder one.', null);
    }));
}
