import { setUpInstallation } from '@moderato/sites';
import { OPERATOR_TOKEN, PASSWORD, problem } from '../support/api';
import { runCommand } from '../support/command';
import { becomes, doorsOf, mailedLink, NEW_PASSWORD } from './doors';

export function signInCases(platform) {
  const { enter, follow, recover, signIn } = doorsOf(platform);
  const statusesOf = async (calls) => (await Promise.all(calls)).map(({ status }) => status).sort();
  const times = (count, call) => Array.from({ length: count }, (_, at) => call(at));
  let site;
  beforeAll(async () => (site = await platform.createSite()));

  it('answers an unknown address as it does a wrong password', async () => {
    const { email } = await site.staff('auditor');
    const [wrong, unknown] = [await signIn(email, 'wrong'), await signIn('nobody@staff.example', 'wrong')];
    expect(wrong).toMatchObject(problem(401, 'wrong_credentials'));
    expect([unknown.body, unknown.headers['set-cookie']]).toEqual([wrong.body, undefined]);
    expect((await signIn(email.toUpperCase())).status).toBe(200);
  });

  it('stops a guesser after five, also side by side, and lets the owner in', async () => {
    const { email } = await site.staff('auditor');
    const guesses = times(7, (at) => signIn(email, 'wrong', `2001:db8:1:1::${at + 1}`));
    expect(await statusesOf(guesses)).toEqual([401, 401, 401, 401, 401, 429, 429]);
    const refused = await signIn(email, PASSWORD, '2001:db8:1:1::99');
    expect(refused).toMatchObject(problem(429, 'rate_limited'));
    expect(Number(refused.headers['retry-after'])).toBeLessThanOrEqual(300);
    expect((await signIn(email, PASSWORD, '192.0.2.30')).status).toBe(200);
  });

  it('brings someone back with a link that is mailed, and tells nobody whether it was', async () => {
    const member = await site.staff('moderator');
    const [known, unknown] = [await recover(member.email), await recover('nobody@staff.example')];
    expect([known.status, known.body]).toEqual([202, unknown.body]);
    const link = await mailedLink(member.email, 'sign-in');
    expect((await member.get('auth/session')).status).toBe(200);

    const back = await enter(follow(link), site.slug);
    expect(await follow(link)).toMatchObject(problem(401, 'invalid_link'));
    expect((await back.put('auth/password', { new_password: NEW_PASSWORD })).status).toBe(200);
    expect((await back.put('auth/password', { new_password: PASSWORD })).status).toBe(422);
    await becomes(401, () => member.get('admin/filters/statistics'));
    expect((await signIn(member.email, NEW_PASSWORD)).status).toBe(200);
    for (const email of [member.email, 'nobody@staff.example'])
      expect(await statusesOf(times(3, (at) => recover(email, `192.0.2.4${at}`)))).toEqual([202, 202, 429]);
  });

  it('lets a link expire, and with it the right to set a password', async () => {
    const { id, email } = await site.staff('moderator');
    const newLink = async () =>
      (await platform.operator.post('admin/staff/sign-in-links', { email })).body.link;
    const late = await enter(follow(await newLink()));
    await platform.sql(
      "UPDATE sites.sessions SET created_at = now() - interval '16 minutes' WHERE account_id = $1",
      [id],
    );
    expect((await late.put('auth/password', { new_password: NEW_PASSWORD })).status).toBe(422);

    const link = await newLink();
    await platform.sql('UPDATE sites.sign_in_links SET expires_at = now() WHERE account_id = $1', [id]);
    expect(await follow(link)).toMatchObject(problem(401, 'invalid_link'));
  });

  it("signs the operator in with the first start's link, and with one that the token makes", async () => {
    const first = await enter(follow(platform.secrets.signInLink));
    expect((await setUpInstallation(platform, {})).signInLink).toBeUndefined();
    expect((await first.get('admin/dead-letters')).status).toBe(200);
    const { body } = await first.get('auth/session');
    expect(body).toMatchObject({ may_set_password: true, account: { is_operator: true, email: null } });
    expect(body.sites).toContainEqual(expect.objectContaining({ slug: site.slug, role: 'operator' }));

    const settings = { MODERATO_URL: platform.url, MODERATO_ADMIN_TOKEN: OPERATOR_TOKEN };
    const { link } = JSON.parse((await runCommand(['sign-in-link', '--json'], settings)).stdout);
    expect(link.split('#')[0]).toBe(`${platform.url}/sign-in`);
    const again = await enter(follow(link));
    const { email: taken } = await site.staff('auditor');
    expect(await again.patch('auth/account', { email: taken })).toMatchObject(problem(409, 'email_taken'));
    await again.patch('auth/account', { email: 'operator@staff.example' });
    await again.put('auth/password', { new_password: PASSWORD });
    expect((await signIn('operator@staff.example')).body.account.id).toBe(first.id);
  });
}
