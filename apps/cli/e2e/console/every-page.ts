import { eventually } from '@moderato/testing';
import { openDesk } from '../queue/desk';
import { HELD_TEXT } from '../support/api';
import { expectAccessible, operatorAccount } from '../support/console';
import { webhookOn } from '../webhooks/receiver';
import { atTheConsole } from './user';

const markup = (field) => `<img src=x onerror=alert(1)><i id=injected>${field}</i>`;

/** Each page and tab, with the fields that it must show as they were typed. */
const VIEWS = [
  ['Queue', 'Held', ['site', 'text', 'name', 'title', 'agent', 'report', 'id']],
  ['Bans', 'In force', ['ban', 'staff']],
  ['Appeals', 'Waiting', ['appeal', 'ban']],
  ['Dashboard'],
  ['Audit', 'Activity', ['ban', 'appeal']],
  ...['A comment', 'Archive', 'Transparency', 'Personal data'].map((tab) => ['Audit', tab]),
  ...['Settings', 'Filters', 'Words'].map((tab) => ['Policy', tab]),
  ...['Rules', 'YAML', 'History'].map((tab) => ['Policy', tab, ['rule']]),
  ['Settings', 'Connect'],
  ['Settings', 'Keys', ['key']],
  ['Settings', 'Staff', ['staff']],
  ['Settings', 'Webhooks', ['webhook']],
  ['Settings', 'Site'],
  ['Sites'],
  ...['Services', 'Accounts'].map((tab) => ['System', tab]),
];

/** Each is one visit, short enough for a test's time. */
const TOURS = [
  ['Queue', 'Bans', 'Appeals', 'Dashboard', 'Audit'],
  ['Policy'],
  ['Settings', 'Sites', 'System'],
];

async function siteFullOfMarkup(platform) {
  const rule = { name: 'marked', when: `comment.content == '${markup('rule')}'`, action: 'hold' };
  const desk = await openDesk(platform, { rules: [rule], reports: { hold_after: 1 } });
  const author = { id: markup('id'), name: markup('name'), user_agent: markup('agent') };
  const id = await desk.write(markup('text'), author, { target: { title: markup('title') } });
  await desk.write(HELD_TEXT, 'u2');
  const moderator = await desk.staff('moderator', { name: markup('staff') });
  const answers = [
    await desk.server.post(`comments/${id}/report`, { author: { id: 'r1' }, reason: markup('report') }),
    await desk.admin.patch(`admin/sites/${desk.slug}`, { name: markup('site') }),
    await desk.admin.post(`admin/sites/${desk.slug}/keys`, { name: markup('key') }),
    await moderator.post('admin/comments/ban', {
      user_id: author.id,
      reason: markup('ban'),
      duration_hours: 1,
    }),
    await desk.server.post('comments/unban-request', {
      author: { id: author.id },
      message: markup('appeal'),
    }),
  ];
  expect(answers.filter(({ status }) => status >= 300)).toEqual([]);
  await webhookOn(desk, ['ban.lifted'], { name: markup('webhook') });
  await desk.becomes(id, { status: 'held' });
  return desk;
}

export function everyPage(platform) {
  let desk;
  beforeAll(async () => {
    desk = await siteFullOfMarkup(platform);
  });

  it.each(TOURS.map((names) => [names]))(
    'of %j shows markup as text, passes axe, and fits a phone',
    async (names) => {
      const options = { staff: await operatorAccount(platform), path: `/account?site=${desk.slug}` };
      await atTheConsole(platform, options, async (user) => {
        const { page } = user;
        const wide = page.viewportSize();
        async function examine(view, fields = []) {
          await page.waitForFunction(
            () => document.querySelector('h1') && !document.querySelector('[aria-label=Loading]'),
          );
          for (const field of fields)
            await eventually(async () =>
              expect(await page.locator('body').textContent()).toContain(markup(field)),
            );
          expect([view, await page.locator('#injected, img[src=x]').count()]).toEqual([view, 0]);
          await expectAccessible(page);
          await page.setViewportSize({ width: 360, height: 740 });
          await eventually(async () =>
            expect([view, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([
              view,
              360,
            ]),
          );
          await page.setViewportSize(wide);
        }

        if (names.includes('Queue')) await examine('Your account');
        for (const [name, tab, fields] of VIEWS.filter(([name]) => names.includes(name))) {
          await user.open(name, tab);
          await examine(`${name} ${tab}`, fields);
        }
      });
    },
  );
}
