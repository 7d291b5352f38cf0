import { eventually } from '@moderato/testing';
import { HELD_TEXT } from '../support/api';
import { withBlog } from './blog';

async function appeal({ reader }, message) {
  await reader.press('Appeal');
  await reader.dialog.getByRole('textbox').fill(message);
  await reader.press('Send appeal');
  await reader.sees('Your appeal is waiting for a moderator.');
}

async function resolve({ site }, resolution) {
  const [{ id }] = (await site.admin.get('admin/comments/unban-requests?status=pending')).body.items;
  expect((await site.admin.post(`admin/comments/unban-requests/${id}/resolve`, resolution)).status).toBe(200);
}

const casesOf = (site, query = '') =>
  eventually(async () => {
    const { items } = (await site.admin.get(`admin/comments?target_id=1&${query}`)).body;
    expect(items).not.toEqual([]);
    return items;
  });

export function moderation(platform) {
  async function ban({ site }, terms) {
    const { id } = (await site.admin.post('admin/comments/ban', { reason: 'Insults', ...terms })).body;
    const known = 'SELECT FROM intake.known_bans JOIN decision.known_bans USING (ban_id) WHERE ban_id = $1';
    await eventually(async () => expect(await platform.sql(known, [id])).toHaveLength(1));
  }

  it('shows a held comment to its author alone, until it is approved', () =>
    withBlog(platform, {}, async ({ site, reader }) => {
      await reader.open();
      await reader.post(HELD_TEXT);
      const waiting = reader.comment('casino').getByText('Waiting for moderation');
      await waiting.waitFor();
      await reader.findsItAccessible();
      expect([(await site.thread()).total, await reader.button('Reply').count()]).toEqual([0, 0]);
      await site.rule((await casesOf(site, 'status=held'))[0].id, { status: 'visible' });
      await reader.returnsTo(waiting, 'detached');
      await reader.sees('1 comment');
      await reader.button('Reply').waitFor();
    }));

  it('takes a report, shows a ban with its reason and end, and lets go once an appeal is approved', () =>
    withBlog(platform, {}, async (blog) => {
      const { site, page, reader } = blog;
      await site.write('A rude remark.');
      await reader.open();
      await reader.choose('Report', 'A rude remark.');
      await reader.press('Send report');
      await reader.isTold('Choose a reason.');
      await page.getByLabel('Abuse or harassment').check();
      await page.getByLabel('Details').fill('Name-calling');
      await reader.findsItAccessible();
      await reader.press('Send report');
      await reader.sees('The moderators have your report.');
      const [{ id }] = await casesOf(site, 'reported=true');
      expect((await site.admin.get(`admin/comments/${id}/reports`)).body.items).toMatchObject([
        { reason: 'Abuse or harassment: Name-calling' },
      ]);

      await reader.post('A ruder one.');
      await ban(blog, { user_id: (await casesOf(site, 'q=ruder'))[0].user.id, duration_hours: 48 });
      await reader.reload();
      await reader.sees(/Reason\s*Insults\s*Ends.*\(in 2 days\)/);
      expect([await reader.box.count(), await reader.button('Reply').count()]).toEqual([0, 0]);
      await appeal(blog, 'It was a joke.');
      await resolve(blog, { action: 'reject', reason: 'Not a good one.' });
      await reader.returnsTo(page.getByText('Your appeal was rejected. Not a good one.'));
      await reader.findsItAccessible();
      await appeal(blog, 'I am sorry.');
      await resolve(blog, { action: 'approve' });
      await reader.returnsTo(reader.box);
      await reader.findsItAccessible();
      await reader.press('Dismiss');
      await reader.post('A kinder one.');
    }));

  it('learns of a ban on a typed address from the refusal, and keeps the draft through the appeal', () =>
    withBlog(platform, { policy: { form: { require_email: true } } }, async (blog) => {
      const { page, reader } = blog;
      await ban(blog, { email: 'reader@mail.example', duration_hours: 0 });
      await reader.open();
      await reader.type('Let me in.');
      await page.getByLabel('E-mail (never shown)').fill('reader@mail.example');
      await reader.press('Post comment');
      await reader.sees('the ban is permanent');
      await appeal(blog, 'That was not me.');
      await reader.findsItAccessible();
      await resolve(blog, { action: 'approve' });
      await reader.returnsTo(reader.button('Dismiss'));
      await reader.press('Post comment');
      await reader.seesTexts(['Let me in.']);
    }));

  it('lets an author appeal against a take-down, and brings the comment back', () =>
    withBlog(platform, {}, async (blog) => {
      const { site, reader } = blog;
      const id = await site.write('A sharp remark.', { author: { id: 'u1' } });
      await site.rule(id, { status: 'hidden' });
      await eventually(async () => expect(await site.statusOf(id)).toBe('hidden'));
      await reader.open({ token: site.tokenFor({ sub: 'u1', name: 'Reader' }) });
      await reader.sees(/taken your comment down\s*A sharp remark\./);
      await reader.findsItAccessible();
      await appeal(blog, 'It was fair.');
      await resolve(blog, { action: 'approve' });
      await reader.returnsTo(reader.comment('A sharp remark.'));
    }));
}
