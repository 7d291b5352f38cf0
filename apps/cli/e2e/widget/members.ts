import { withBlog } from './blog';

const MEMBER = { sub: 'u1', name: 'Reader', email: 'reader@mail.example' };

export function members(platform) {
  it('asks a visitor to sign in where the site takes members only, and a member for no step', () => {
    const policy = { browser: { anonymous: false }, form: { question: 'arithmetic', forced_preview: true } };
    return withBlog(platform, { policy }, async ({ site, page, reader }) => {
      await site.write('By another.');
      await reader.open();
      await page.getByRole('link', { name: 'Sign in here' }).waitFor();
      expect([await reader.box.count(), await reader.button('Like').count()]).toEqual([0, 0]);
      await reader.findsItAccessible();

      const token = site.tokenFor({ ...MEMBER, role: 'moderator' });
      await page.locator('moderato-comments').evaluate((element, value) => (element.token = value), token);
      await reader.type('By a member.', null);
      await page.getByLabel('E-mail me replies').check();
      await reader.findsItAccessible();
      await reader.press('Post comment');
      await reader.sees('Check your inbox', reader.comment('By a member.'));
      await reader.choose('Delete', 'By another.');
      await reader.press('Delete', reader.dialog);
      await reader.seesTexts(['By a member.']);
      expect((await site.thread()).items).toMatchObject([{ user: { id: 'u1', name: 'Reader' } }]);
      expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toContain(token);
    });
  });

  it('asks the page for a fresh token, and goes on with what it was sending', () =>
    withBlog(platform, {}, async ({ site, page, reader }) => {
      const expired = site.tokenFor({ ...MEMBER, exp: 1 });
      await site.write('By another.');
      await reader.open({ token: expired });
      await reader.sees('Your sign-in has expired.');
      await reader.seesTexts(['By another.']);
      expect(await reader.box.count()).toBe(0);

      await reader.setAttributes({ token: site.tokenFor(MEMBER) });
      await reader.type('In the nick of time.', null);
      await page.locator('moderato-comments').evaluate(
        (element, [stale, fresh]) => {
          element.token = stale;
          document.addEventListener('moderato-token-expired', () =>
            setTimeout(() => (element.token = fresh)),
          );
        },
        [expired, site.tokenFor({ ...MEMBER, name: 'Renewed' })],
      );
      await reader.press('Post comment');
      await reader.sees('Renewed', reader.comment('In the nick of time.'));
    }));
}
