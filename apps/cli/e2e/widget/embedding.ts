import { eventually } from '@moderato/testing';
import { withBlog } from './blog';

export function embedding(platform) {
  it("follows a single-page app's target and language, with a draft for each target", () =>
    withBlog(platform, {}, async ({ site, page, reader }) => {
      await site.write('On the first.');
      await site.write('On the second.', { target_id: '/2026/second?x=1&y' });
      await reader.open();
      await reader.type('For the first');
      await reader.setAttributes({ 'target-id': '/2026/second?x=1&y' });
      await reader.seesTexts(['On the second.']);
      expect(await reader.box.inputValue()).toBe('');

      await page.evaluate(() => (document.documentElement.lang = 'cs-CZ'));
      await reader.sees('1 komentář');
      await reader.setAttributes({ 'target-id': '1', lang: 'en' });
      await reader.seesTexts(['On the first.']);
      expect(await reader.box.inputValue()).toBe('For the first');
    }));

  it('makes one person of a newcomer who uses two widgets at once, and tells the page its counts', () =>
    withBlog(platform, {}, async ({ site, page, reader }) => {
      await site.write('On the first.');
      await site.write('On the second.', { target_id: '2' });
      await reader.open();
      const count = await page.evaluate(() => {
        const second = document.querySelector('moderato-comments').cloneNode();
        second.setAttribute('target-id', '2');
        document.querySelector('main').append(second);
        return new Promise((resolve) =>
          second.addEventListener('moderato-count', ({ detail }) => resolve(detail.count)),
        );
      });
      expect(count).toBe(1);
      await reader.seesTexts(['On the first.', 'On the second.']);
      const answers = [];
      page.on('response', (response) => response.url().includes('/react') && answers.push(response));
      await reader.button('Like').evaluateAll((buttons) => buttons.forEach((one) => one.click()));
      await eventually(() => expect(answers).toHaveLength(2));
      await reader.reload();
      await reader.button('Like: 1').and(page.locator('[aria-pressed=true]')).waitFor();
      await reader.setAttributes({ 'target-id': '2' });
      await reader
        .button('Like: 1', reader.comment('second'))
        .and(page.locator('[aria-pressed=true]'))
        .waitFor();
    }));
}
