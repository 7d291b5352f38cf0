import { eventually } from '@moderato/testing';
import { seriousFindings } from '../support/axe';

/** What a reader does on the page, finding things as a screen reader would. */
export function readerOf(page, origin) {
  const button = (name, within = page) =>
    within.getByRole('button', { name, exact: typeof name === 'string' });
  const comment = (text) => page.locator('article').filter({ hasText: text });
  const ready = () => page.getByRole('heading', { level: 2 }).first().waitFor();
  const box = page.getByRole('textbox', { name: 'Your comment', exact: true });
  const reader = {
    button,
    comment,
    box,
    dialog: page.getByRole('dialog'),
    press: (name, within) => button(name, within).click(),
    sees: (text, within = page) => within.getByText(text).first().waitFor(),
    isTold: (text) => page.getByRole('alert').filter({ hasText: text }).waitFor(),
    seesTexts: (texts) =>
      eventually(async () =>
        expect((await page.locator('article .text').allInnerTexts()).map((text) => text.trim())).toEqual(
          texts,
        ),
      ),
    hasFocusOn: (locator) => locator.and(page.locator(':focus')).waitFor(),
    setAttributes: (attributes) =>
      page.locator('moderato-comments').evaluate((element, given) => {
        for (const [name, value] of Object.entries(given)) element.setAttribute(name, value);
      }, attributes),

    async open(attributes = {}, hash = '') {
      await page.goto(`${origin}/?${new URLSearchParams(attributes)}${hash}`);
      await ready();
    },
    async reload() {
      await page.reload();
      await ready();
    },
    async type(text, name = 'Reader') {
      await box.fill(text);
      if (name) await page.getByLabel('Name').fill(name);
    },
    async post(text, name) {
      await reader.type(text, name);
      await reader.press('Post comment');
      await comment(text).waitFor();
    },
    async choose(item, text) {
      await reader.press('More actions', comment(text));
      await reader.press(item, comment(text));
    },
    /** As on coming back to the tab, which spares a test the wait for the next poll. */
    async returnsTo(locator, state = 'visible') {
      await eventually(async () => {
        await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
        await locator.first().waitFor({ state, timeout: 500 });
      });
    },

    /** In both colour schemes, with nothing sticking out at a phone's width. */
    async findsItAccessible() {
      const wide = page.viewportSize();
      for (const [colorScheme, width] of [
        ['dark', 320],
        ['light', wide.width],
      ]) {
        await page.emulateMedia({ colorScheme });
        await page.setViewportSize({ ...wide, width });
        await page
          .locator(colorScheme === 'dark' ? '.root.dark' : '.root:not(.dark)')
          .first()
          .waitFor();
        expect(await seriousFindings(page, colorScheme)).toEqual([]);
        if ((await page.locator(':popover-open').count()) > 0) continue;
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      }
    },
  };
  return reader;
}
