import { eventually } from '@moderato/testing';
import { HELD_TEXT } from '../support/api';
import { atTheConsole } from './user';

const STAFF = ['Queue', 'Bans', 'Appeals', 'Dashboard', 'Audit', 'Policy'];
const ARCHIVE = ['Activity', 'A comment', 'Archive', 'Transparency', 'Personal data'];

export function roles(platform) {
  // No refusal is allowed for, so a page that asks for more than its role may have fails too.
  it.each([
    { role: 'auditor', pages: STAFF, audit: ARCHIVE, rules: false, edits: false },
    { role: 'moderator', pages: STAFF, audit: ['A comment', 'Transparency'], rules: true, edits: false },
    { role: 'admin', pages: [...STAFF, 'Settings'], audit: ARCHIVE, rules: true, edits: true },
  ])('offers the $role only what they may do', async ({ role, pages, audit, rules, edits }) => {
    const site = await platform.createSite();
    await site.submit(HELD_TEXT, { author: { name: 'Reader' } });
    await atTheConsole(platform, { staff: await site.staff(role), path: '/system' }, async (user) => {
      const linksOf = async (name) =>
        (await user.named('navigation', name).getByRole('link').allInnerTexts()).map((text) =>
          text.replace(/\s*\d*$/, ''),
        );
      const isOffered = async (name) => (await user.named('button', name).count()) > 0;
      await user.sees('This page is not open to you');
      expect(await linksOf('Pages')).toEqual(pages);

      await user.open('Queue');
      await user.hasCursorOn('Reader');
      expect(await isOffered('Approve')).toBe(rules);
      await user.open('Bans');
      expect(await isOffered('New ban')).toBe(rules);
      await user.open('Audit');
      await eventually(async () => expect(await linksOf('Audit')).toEqual(audit));
      await user.open('Policy');
      const threshold = user.field('Spam above');
      expect([await threshold.inputValue(), await threshold.isEditable(), await isOffered('Try it')]).toEqual(
        ['0.7', edits, edits],
      );
    });
  });
}
