import { answersTo } from '../support/browser-form';
import { withBlog } from './blog';

export function antiBotSteps(platform) {
  it("passes a preview, a question, a plugin's field and a proof of work, with new puzzles after a wrong answer", () => {
    const form = {
      forced_preview: true,
      question: 'arithmetic',
      honeypot: true,
      proof_of_work: 20_000,
      fields: [{ plugin: 'copy', timeout_ms: 10_000 }],
    };
    return withBlog(platform, { policy: { form } }, async ({ page, reader }) => {
      const [sum, code] = [/^Kolik je/, /^Type /];
      const answer = async (mistake) => {
        await page
          .getByLabel(sum)
          .fill((await answersTo({ question: await page.getByText(sum).innerText() })).answer);
        await page.getByLabel(code).fill((await page.getByText(code).innerText()).slice(5) + mistake);
        await reader.press('Náhled');
        await reader.press('Odeslat komentář');
      };
      await reader.open({ lang: 'cs' });
      await page.getByLabel('Váš komentář').fill('Dobře řečeno.');
      await page.getByLabel('Jméno').fill('Čtenář');
      expect(await reader.button('Odeslat komentář').count()).toBe(0);
      await answer('x');
      await reader.isTold('Odpověď nebyla správná.');
      await reader.hasFocusOn(page.getByLabel(code));
      await answer('');
      await reader.seesTexts(['Dobře řečeno.']);
    });
  });

  it('waits out the minimum time, renews a used form unasked, and does not help a bot out of the honeypot', () =>
    withBlog(
      platform,
      { policy: { form: { min_seconds: 2, honeypot: true } } },
      async ({ site, page, origin, reader }) => {
        const steps = [];
        page.on(
          'response',
          async (response) => response.status() === 422 && steps.push((await response.json()).step),
        );
        await reader.open();
        await reader.post('In good time.');
        expect(steps).toEqual([]);

        await site.changePolicy({ form: { honeypot: true } });
        const form = page.waitForResponse('**/comments/form*');
        await reader.type('With a second form.');
        const { nonce } = (await (await form).json()).challenge;
        const elsewhere = {
          target_type: 'article',
          target_id: '1',
          content: 'Elsewhere.',
          author: { name: 'Other' },
          form: { nonce },
        };
        await site.visitor.post('comments', elsewhere, { origin });
        await reader.press('Post comment');
        await reader.comment('With a second form.').waitFor();
        expect(steps).toEqual(['nonce']);

        await reader.type('By a bot.');
        await page.locator('input[name^=subject]').evaluate((trap) => (trap.value = 'Offer'));
        await reader.press('Post comment');
        await reader.isTold('Please try again.');
        expect((await site.thread()).total).toBe(3);
      },
    ));

  it('shows the image captcha, and lets the page go on during the hardest proof of work', () => {
    const form = {
      question: { text: 'Which river?', answers: ['Vltava'] },
      proof_of_work: 1_000_000,
      fields: [{ plugin: 'image-captcha', timeout_ms: 10_000 }],
    };
    return withBlog(platform, { policy: { form } }, async ({ page, reader }) => {
      // A puzzle with no end, so that whatever the page does, it does meanwhile.
      await page.route('**/comments/form*', async (route) => {
        const response = await route.fetch();
        const json = await response.json();
        Object.assign(json.challenge.proof_of_work, { challenge: '0'.repeat(64), maxnumber: 1e12 });
        await route.fulfill({ response, json });
      });
      await reader.open();
      await reader.type('Hello.');
      const picture = page.getByRole('img', { name: 'a picture to solve' });
      expect(
        await picture.evaluate((image) => image.decode().then(() => image.naturalWidth)),
      ).toBeGreaterThan(0);
      await reader.press('Post comment');
      await reader.hasFocusOn(page.getByLabel('Which river?'));
      await page.getByLabel('Which river?').fill('Vltava');
      await page.getByLabel('characters in the picture').fill('ACE36');
      await reader.press('Post comment');
      await reader.sees('Checking your browser');
      await reader.findsItAccessible();
    });
  });
}
