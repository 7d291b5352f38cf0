import { eventually } from '@moderato/testing';
import { readFile } from 'node:fs/promises';
import { withConsole } from '../support/console';

/** As `withConsole`, with short ways to do what staff do. They find things as a screen reader would. */
export function atTheConsole(platform, options, work) {
  return withConsole(platform, options, (page) => work(userOf(page)));
}

function userOf(page) {
  const named = (role, name, within = page) =>
    within.getByRole(role, { name, exact: typeof name === 'string' });
  const user = {
    page,
    named,
    dialog: page.getByRole('dialog'),
    row: (name) => named('listitem', name),
    card: (text) => page.getByRole('article').filter({ hasText: text }),
    cardBy: (author) => named('article', `Comment by ${author}`),
    field: (label, within = page) => within.getByLabel(label, { exact: true }),
    press: (name, within) => named('button', name, within).click(),
    sees: (text, within = page) => within.getByText(text).first().waitFor(),
    reads: (locator, texts) => eventually(async () => expect(await locator.allInnerTexts()).toEqual(texts)),
    hasCursorOn: (author) => user.cardBy(author).and(page.locator('[aria-current=true]')).waitFor(),

    /** By the navigation, then by the page's tabs. */
    async open(name, tab) {
      await named('link', new RegExp(`^${name}`), named('navigation', 'Pages')).click();
      await named('heading', name).first().waitFor();
      if (tab) await user.turnTo(tab);
    },
    async turnTo(tab) {
      const link = named('link', new RegExp(`^${tab}`), page.getByRole('main').getByRole('navigation'));
      await link.click();
      await link.and(page.locator('[aria-current]')).waitFor();
    },
    async types(...keys) {
      for (const key of keys) await page.keyboard.press(key);
    },
    async choose(item, within) {
      await user.press('More actions', within);
      await named('menuitem', item).click();
    },
    /** Reads a secret that is shown once, and closes its dialog. */
    async takes(label) {
      const secret = await named('group', label, user.dialog).locator('pre').innerText();
      await user.press('Done');
      await user.dialog.waitFor({ state: 'detached' });
      return secret;
    },
    async downloads(control) {
      const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
      return readFile(await download.path(), 'utf8');
    },
  };
  return user;
}
