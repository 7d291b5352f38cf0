import { eventually } from '@moderato/testing';
import { withBlog } from './blog';

const MARKUP = '<img src=x onerror=alert(1)><b>"&amp;';

const HOSTILE_CSS = `
  html { font-size: 62.5%; background: #fff }
  * { color: lime !important; font: italic 900 40px/3 serif !important; letter-spacing: 5px !important;
      text-transform: uppercase !important; text-align: right !important; white-space: nowrap !important }
  div, p, button, textarea, article, .root, .comment { display: none !important }
  :root { --text: red; --accent: red; --avatar: 300px }`;

const THEME_CSS = `
  body { background: oklch(0.2 0.02 60) }
  moderato-comments { --moderato-accent: rgb(255, 200, 0); --moderato-font-size: 20px }
  moderato-comments::part(author) { text-transform: uppercase }`;

const styleOf = (locator, names) =>
  locator.first().evaluate((element, wanted) => wanted.map((name) => getComputedStyle(element)[name]), names);

export function isolation(platform) {
  it('shows markup as text, whoever wrote it', () => {
    const policy = {
      form: {
        question: { text: MARKUP, answers: ['a'] },
        fields: [{ plugin: 'image-captcha', options: { label: MARKUP }, timeout_ms: 10_000 }],
      },
      rules: [{ name: 'no', when: 'comment.content == "No."', action: 'reject', message: MARKUP }],
    };
    return withBlog(platform, { policy }, async ({ site, page, reader }) => {
      const expectAsText = async (times) => {
        await eventually(async () =>
          expect(await page.getByText(MARKUP).filter({ visible: true }).count()).toBe(times),
        );
        expect(
          await page.locator('b, img:not([src^="data:image/png"]), [onerror], [href^=javascript]').count(),
        ).toBe(0);
      };
      const author = {
        id: 'u1',
        name: MARKUP,
        url: 'javascript:alert(1)',
        avatar_url: 'javascript:alert(1)',
      };
      await site.write(`\`${MARKUP}\`\n\n${MARKUP} [here](javascript:alert(1))`, { author });
      await site.write('W'.repeat(300), {
        author: { name: 'W'.repeat(200), url: `https://a.example/"><b>` },
      });
      await reader.open();
      await reader.box.fill(MARKUP);
      await reader.press('Preview');
      await expectAsText(6);
      await reader.findsItAccessible();
      await reader.press('Keep writing');

      await reader.open({ token: site.tokenFor({ sub: 'u1', name: MARKUP }) });
      await reader.type('No.', null);
      await reader.press('Post comment');
      await expectAsText(5);

      const [{ id }] = (await site.thread()).items;
      await site.rule(id, { status: 'hidden' });
      await site.admin.post('admin/comments/ban', { user_id: 'u1', reason: MARKUP, duration_hours: 1 });
      const appeal = (await site.server.post('comments/unban-request?user_id=u1', { message: 'Why?' })).body;
      await site.admin.post(`admin/comments/unban-requests/${appeal.id}/resolve`, {
        action: 'reject',
        reason: MARKUP,
      });
      await eventually(async () => expect(await site.statusOf(id)).toBe('hidden'));
      await reader.reload();
      await reader.sees('Your appeal was rejected.');
      await expectAsText(4);
    });
  });

  it('loads an avatar from another host only if the page names it', () =>
    withBlog(platform, {}, async ({ site, page, origin, trouble, reader }) => {
      const [own, other] = [`${origin}/own.png`, `${origin.replace('localhost', '127.0.0.1')}/other.png`];
      await site.write('First.', { author: { id: 'u1', avatar_url: other } });
      await site.write('Second.', { author: { id: 'u2', avatar_url: own } });
      await Promise.all([page.waitForRequest(own), reader.open()]);
      expect(trouble).toEqual([]);
      await reader.setAttributes({ 'avatar-hosts': new URL(other).host });
      // This page's policy does not allow that host either, and reports the try.
      await eventually(() => expect(trouble.join()).toContain(other));
      await page.goto('about:blank');
      trouble.length = 0;
    }));

  it("is untouched by the page's CSS", () =>
    withBlog(platform, { css: HOSTILE_CSS }, async ({ reader }) => {
      await reader.open();
      await reader.post('Plain words.');
      const names = [
        'color',
        'fontSize',
        'fontStyle',
        'fontWeight',
        'letterSpacing',
        'textTransform',
        'textAlign',
        'whiteSpace',
      ];
      expect(await styleOf(reader.comment('Plain words.').locator('p'), names)).toEqual([
        'rgb(29, 30, 44)',
        '15px',
        'normal',
        '400',
        'normal',
        'none',
        'start',
        'normal',
      ]);
    }));

  it("takes the page's scheme rather than the system's, and its theme", () =>
    withBlog(platform, { css: THEME_CSS }, async ({ site, page, reader }) => {
      await site.write('See https://a.example for the rest of it.');
      await reader.open();
      const names = ['color', 'fontSize', 'colorScheme'];
      expect(await styleOf(page.locator('.text a'), names)).toEqual(['rgb(255, 200, 0)', '18.75px', 'dark']);
      expect(await styleOf(page.locator('.author'), ['textTransform'])).toEqual(['uppercase']);
      await reader.setAttributes({ theme: 'light' });
      expect(await styleOf(page.locator('.text'), ['colorScheme'])).toEqual(['light']);
    }));
}
