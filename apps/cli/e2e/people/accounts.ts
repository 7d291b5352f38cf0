import { eventually } from '@moderato/testing';
import { PASSWORD, problem } from '../support/api';
import { becomes, doorsOf, NEW_PASSWORD } from './doors';

export function accountCases(platform) {
  const { enter, follow, signIn } = doorsOf(platform);
  /** Asks a service that has only a copy of the sessions. */
  const elsewhere = (client) => () => client.get('admin/filters/statistics');
  let site;
  beforeAll(async () => (site = await platform.createSite()));

  it('lists sessions, and ends one, the others or its own', async () => {
    const [first, stranger] = [await site.staff('moderator'), await site.staff('moderator')];
    const second = await enter(signIn(first.email, PASSWORD, '192.0.2.50'), site.slug);
    const third = await enter(signIn(first.email), site.slug);
    expect((await second.get('auth/sessions')).body.items).toMatchObject([
      { id: third.sessionId, is_current: false },
      { id: second.sessionId, is_current: true, ip: '192.0.2.50' },
      { id: first.sessionId, is_current: false },
    ]);
    expect((await stranger.delete(`auth/sessions/${first.sessionId}`)).status).toBe(404);

    expect((await elsewhere(first)()).status).toBe(200);
    await third.delete(`auth/sessions/${first.sessionId}`);
    await becomes(401, elsewhere(first));
    expect((await third.delete('auth/sessions')).body).toEqual({ ended: 1 });
    await becomes(401, elsewhere(second));
    expect((await third.delete('auth/session')).headers['set-cookie']).toMatch(
      /^moderato_session=; Max-Age=0;/,
    );
    await becomes(401, elsewhere(third));
  });

  it('ends a session that is old, and the oldest of too many', async () => {
    const first = await site.staff('moderator');
    await platform.sql(
      `INSERT INTO sites.sessions (id, account_id, hash, by_link, expires_at)
       SELECT overlay(gen_random_uuid()::text PLACING 'f' FROM 1)::uuid, $1, gen_random_uuid(), false, now() + interval '1 day'
       FROM generate_series(1, 19)`,
      [first.id],
    );
    const last = await enter(signIn(first.email), site.slug);
    expect((await last.get('auth/sessions')).body.total).toBe(20);
    await becomes(401, elsewhere(first));
    await platform.sql('UPDATE scoring.known_sessions SET expires_at = now() WHERE id = $1', [
      last.sessionId,
    ]);
    await becomes(401, elsewhere(last));
  });

  it('changes a password, which ends the other sessions and links', async () => {
    const first = await site.staff('moderator');
    const second = await enter(signIn(first.email), site.slug);
    const { link } = (await platform.operator.post('admin/staff/sign-in-links', { email: first.email })).body;
    const change = (current_password) =>
      first.put('auth/password', { current_password, new_password: NEW_PASSWORD });
    expect(await change('wrong')).toMatchObject(problem(403, 'wrong_password'));
    expect((await change(PASSWORD)).status).toBe(200);

    await becomes(401, elsewhere(second));
    const answers = [
      await follow(link),
      await signIn(first.email),
      await signIn(first.email, NEW_PASSWORD),
      await elsewhere(first)(),
    ];
    expect(answers.map(({ status }) => status)).toEqual([401, 401, 200, 200]);
  });

  it('spreads a new name and mail choice, and keeps the address', async () => {
    const member = await site.staff('moderator');
    await member.patch('auth/account', { mail: 'daily' });
    await member.patch('auth/account', { name: 'Renamed' });
    expect((await member.patch('auth/account', { email: 'other@staff.example' })).status).toBe(403);
    expect((await member.patch('auth/account', { is_operator: true })).status).toBe(422);
    const copy = () =>
      platform.sql('SELECT name, mail, email FROM notification.known_staff WHERE id = $1', [member.id]);
    await eventually(async () =>
      expect(await copy()).toEqual([{ name: 'Renamed', mail: 'daily', email: member.email }]),
    );
  });

  it('lets the operator promote, sign out and delete an account', async () => {
    const member = await site.staff('auditor');
    const { operator } = platform;
    const listed = async () => (await operator.get(`admin/staff/accounts?email=${member.email}`)).body.items;
    const account = `admin/staff/accounts/${member.id}`;
    expect(await listed()).toMatchObject([{ id: member.id, roles: [{ site: site.slug, role: 'auditor' }] }]);
    await operator.patch(account, { is_operator: true });
    await becomes(200, () => member.get('admin/dead-letters'));
    expect((await operator.delete(`${account}/sessions`)).body).toEqual({ ended: 1 });
    await becomes(401, elsewhere(member));

    const again = await enter(signIn(member.email), site.slug);
    await operator.delete(account);
    await becomes(401, elsewhere(again));
    expect([await listed(), (await signIn(member.email)).status]).toEqual([[], 401]);
    expect(await platform.sql('SELECT FROM scoring.known_staff WHERE email = $1', [member.email])).toEqual(
      [],
    );
  });
}
