import { openDesk } from '../queue/desk';
import { HELD_TEXT } from '../support/api';
import { atTheConsole } from './user';

/** Held comments, in the order of their names. */
async function hold(desk, ...names) {
  const ids = [];
  for (const name of names) ids.push(await desk.write(HELD_TEXT, { id: name, name }));
  return ids;
}

const authorsOf = ({ page }) => page.locator('article header > bdi');

export function triage(platform) {
  it('rules by keyboard with no wait for the server, undoes, and acts in bulk', async () => {
    const desk = await openDesk(platform);
    const ids = await hold(desk, 'first', 'second', 'third', 'fourth', 'fifth');
    const become = (...statuses) =>
      Promise.all(statuses.map((status, at) => desk.becomes(ids[at], { status })));

    await atTheConsole(platform, { staff: await desk.staff('moderator') }, async (user) => {
      await user.hasCursorOn('first');
      let release;
      const released = new Promise((resolve) => (release = resolve));
      await user.page.route(/\/bulk/, (route) => released.then(() => route.fallback()));
      await user.types('j', 'k', 'a', 's', 'j', 'h');
      await user.reads(authorsOf(user), ['third', 'fifth']);
      await become('held', 'held', 'held', 'held');
      release();
      await become('visible', 'spam', 'held', 'hidden', 'held');

      await user.types('u', 'u');
      await user.hasCursorOn('second');
      await become('visible', 'held', 'held', 'held', 'held');

      await user.types('x', 'j', 'x');
      await user.press('Spam', user.named('group', 'Selection'));
      await user.sees('Marked 2 comments as spam');
      await become('visible', 'spam', 'spam', 'held', 'held');
      await user.press(/^Undo/);
      await become('visible', 'held', 'held', 'held', 'held');

      await user.choose(/^Delete/, user.cardBy('fifth'));
      await user.press('Delete', user.dialog);
      await desk.becomes(ids[4], { status: 'deleted' });
      await user.dialog.waitFor({ state: 'detached' });

      await user.hasCursorOn('fourth');
      await user.types('S');
      await user.press('Mark 2 comments as spam');
      await become('visible', 'spam', 'spam', 'spam');
      await user.dialog.waitFor({ state: 'detached' });
      await user.types('?');
      await user.sees('Next comment', user.dialog);
    });
  });

  it('tells of what is new or ruled on elsewhere, moves no card, and keeps a search in the address', async () => {
    const desk = await openDesk(platform);
    const [, second] = await hold(desk, 'first', 'second');
    const options = { staff: await desk.staff('moderator'), path: '/queue?sort=newest' };
    await atTheConsole(platform, options, async (user) => {
      await user.hasCursorOn('second');
      await user.types('j');
      await user.hasCursorOn('first');
      const place = await user.cardBy('first').boundingBox();

      await hold(desk, 'third');
      await desk.rule(second, { status: 'spam', force: true });
      await user.named('button', 'Show 1 new').waitFor();
      await user.sees('Spam, by', user.cardBy('second'));
      await user.hasCursorOn('first');
      expect(await user.cardBy('first').boundingBox()).toEqual(place);

      await user.types('n');
      await user.reads(authorsOf(user), ['third', 'first']);
      await user.field('Search').fill('third');
      await user.page.waitForURL(/q=third/);
      await user.page.reload();
      await user.reads(authorsOf(user), ['third']);
    });
  });
}
