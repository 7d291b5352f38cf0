import { uniqueName } from '@moderato/testing';
import { OPERATOR_TOKEN, PASSWORD, problem, tokenIn } from '../support/api';
import { runCommand } from '../support/command';
import { doorsOf, mailedLink, NEW_PASSWORD } from './doors';

const INVITATIONS = 'admin/staff/invitations';

export function invitationCases(platform) {
  const { accept, enter, preview, signIn } = doorsOf(platform);
  const invite = async (sender, role = 'moderator', email = `${uniqueName()}@staff.example`) =>
    (await sender.post(INVITATIONS, { email, role })).body;
  let site;
  beforeAll(async () => (site = await platform.createSite(undefined, { name: 'Blog' })));

  it('makes an account once, whose session works at once, in other services too', async () => {
    const { link, email } = await invite(site.admin, 'admin', ` ${uniqueName('New')}@Staff.example`);
    expect(link.split('#')[0]).toBe(`${platform.url}/invitation`);
    expect(await mailedLink(email, 'invitation')).toBe(link);
    expect((await preview(link)).body).toMatchObject({ email, site: { name: 'Blog' }, has_account: false });

    const answers = await Promise.all([accept(link), accept(link)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 401]);
    const joined = await enter(
      answers.find(({ status }) => status === 200),
      site.slug,
    );
    for (const path of ['admin/staff', 'admin/filters/statistics'])
      expect([path, (await joined.get(path)).status]).toEqual([path, 200]);
    expect((await joined.get('auth/session')).body).toMatchObject({
      account: { email: email.toLowerCase(), name: email.split('@')[0], is_operator: false, mail: 'each' },
      sites: [{ slug: site.slug, name: 'Blog', role: 'admin' }],
    });
    for (const secret of [tokenIn(link), PASSWORD, joined.cookie.split('=')[1]])
      expect(await platform.tablesWith(secret)).toEqual([]);
    expect(await site.admin.post(INVITATIONS, { email, role: 'auditor' })).toMatchObject(
      problem(409, 'already_staff'),
    );
  });

  it("opens no account that exists without that account's password", async () => {
    const elsewhere = await platform.createSite();
    const { email, id } = await elsewhere.staff('admin');
    const { link } = await invite(site.admin, 'auditor', email);
    expect((await preview(link)).body.has_account).toBe(true);
    for (let guess = 0; guess < 5; guess++)
      expect(await accept(link, NEW_PASSWORD, '192.0.2.20')).toMatchObject(problem(401, 'wrong_credentials'));
    expect(await accept(link, NEW_PASSWORD, '192.0.2.20')).toMatchObject(problem(429, 'rate_limited'));
    expect((await signIn(email)).body.sites).toMatchObject([{ slug: elsewhere.slug }]);

    const { body } = await accept(link);
    expect([body.account.id, body.sites.map(({ role }) => role).sort()]).toEqual([id, ['admin', 'auditor']]);
  });

  it('ends when it is replaced, withdrawn or old, or its sender is no admin any more', async () => {
    const sender = await site.staff('admin');
    const [replaced, withdrawn, old] = [
      await invite(site.admin),
      await invite(site.admin),
      await invite(site.admin),
    ];
    const orphaned = await invite(sender, 'admin');
    expect((await preview(orphaned.link)).body.invited_by).toMatchObject({ kind: 'staff', id: sender.id });

    const successor = await invite(site.admin, 'auditor', replaced.email);
    await site.admin.delete(`${INVITATIONS}/${withdrawn.id}`);
    await platform.sql('UPDATE sites.invitations SET expires_at = now() WHERE id = $1', [old.id]);
    await site.admin.patch(`admin/staff/${sender.id}`, { role: 'moderator' });
    for (const { link } of [replaced, withdrawn, old, orphaned])
      expect(await accept(link)).toMatchObject(problem(401, 'invalid_link'));
    expect((await site.admin.get(INVITATIONS)).body.items).toEqual([{ ...successor, link: undefined }]);

    const other = await platform.createSite();
    expect((await other.admin.delete(`${INVITATIONS}/${successor.id}`)).status).toBe(404);
  });

  it('stays good after a password that is refused', async () => {
    const { link } = await invite(site.admin);
    for (const password of ['too short', 'a'.repeat(20), 'abcde'.repeat(52), 123456789012, null])
      expect(await accept(link, password)).toMatchObject(
        problem(422, 'validation_failed', { errors: [{ pointer: '/password' }] }),
      );
    expect((await preview(link)).status).toBe(200);
  });

  it.each([
    { email: 'nobody' },
    { email: 'a@a.example\r\nBcc: b@a.example' },
    { email: 7 },
    { role: 'operator' },
  ])('is not made from %j', async (fields) => {
    const answer = await site.admin.post(INVITATIONS, { email: 'a@a.example', role: 'admin', ...fields });
    expect(answer).toMatchObject(problem(422, 'validation_failed'));
  });

  it('can be sent from the command line', async () => {
    const settings = { MODERATO_URL: platform.url, MODERATO_ADMIN_TOKEN: OPERATOR_TOKEN };
    const { stdout } = await runCommand(
      ['staff', 'invite', 'typed@staff.example', '--site', site.slug],
      settings,
    );
    expect((await preview(stdout.trim())).body).toMatchObject({
      email: 'typed@staff.example',
      role: 'moderator',
    });
  });
}
