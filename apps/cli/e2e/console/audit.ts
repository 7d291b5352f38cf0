import { eventually } from '@moderato/testing';
import { openDesk } from '../queue/desk';
import { HELD_TEXT, SPAM_TEXT } from '../support/api';
import { atTheConsole } from './user';

export function audit(platform) {
  it("charts the site, tells a comment's story, exports, erases, and finds a forged event", async () => {
    const desk = await openDesk(platform);
    await desk.write(HELD_TEXT, 'u1');
    await desk.write(SPAM_TEXT, 'u2');
    const hidden = await desk.write('A rude remark.', 'u3');
    await desk.rule(hidden, { status: 'hidden', reason: 'Too rude' });
    await eventually(async () => expect(await desk.eventsOf(hidden, 'comment.decided')).toHaveLength(2));

    await atTheConsole(platform, { staff: await desk.staff('auditor'), path: '/dashboard' }, async (user) => {
      const region = (name) => user.named('region', name);
      await user.sees(/Published 1\s*Held 1\s*Spam 1\s*Rejected 0/, region('Volume by outcome'));
      const bars = region('Volume by outcome').locator('.recharts-bar-rectangle path');
      await eventually(async () => expect(await bars.count()).toBe(3));
      await user.named('img', /^< 15 min: 1, < 1 h: 0/).waitFor();
      await user.sees('Published, then removed 1');
      await user.sees(/heuristics\s*0% of 1 ruling/);

      await user.open('Queue', 'Hidden');
      await user.named('link', 'Its timeline').click();
      await user.sees('Too rude', region('Timeline').getByRole('list'));

      await user.turnTo('Transparency');
      await user.named('row', 'Written 3').waitFor();
      expect(await user.downloads(user.named('link', 'Each day, as CSV'))).toMatch(/^total,3,/m);

      await user.turnTo('Personal data');
      await user.field('User id').fill('u3');
      await user.press('Find');
      expect(await user.downloads(user.named('button', 'Export'))).toContain('A rude remark.');
      await user.press('Erase…');
      await user.field('Reference (optional)').fill('ticket 7');
      await user.press('Erase for good');
      await user.sees('Complete', user.row('ticket 7'));

      await user.turnTo('Archive');
      const archive = await user.downloads(user.named('link', 'Export'));
      expect([archive.includes(SPAM_TEXT), archive.includes('A rude remark.')]).toEqual([true, false]);
      await user.press('Replay');
      await user.sees('No decision comes out otherwise');
      await user.press('Verify');
      await user.sees('The archive is intact');
      await platform.sql(
        `UPDATE audit.events SET event = jsonb_set(event::jsonb, '{data,status}', '"visible"')
         WHERE event ->> 'site' = $1 AND event #>> '{data,status}' = 'spam'`,
        [desk.slug],
      );
      await user.press('Verify');
      await user.sees(/Changed, entry \d+/);
    });
  });
}
