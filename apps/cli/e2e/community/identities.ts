import { clientFor, newComment, problem } from '../support/api';
import { ORIGIN } from '../support/browser-form';
import { community, statusesOf, TARGET, times } from './community';

export function identities(platform) {
  it("shows the profile that the site's key gives, with safe addresses only", async () => {
    const site = await community(platform);
    const profile = { username: 'reader', first_name: 'A', last_name: 'Reader', role: 'fan' };
    await site.submit('One.', { author: { id: 78, ...profile, avatar_url: 'https://a.example/78.png' } });
    await site.submit('Two.', { author: { id: 'u2', avatar_url: 'javascript:alert(1)' } });
    expect((await site.guest().list()).items.map(({ user }) => user)).toMatchObject([
      { id: '78', name: 'A Reader', ...profile, avatar_url: 'https://a.example/78.png', level: 1 },
      { id: 'u2', avatar_url: null },
    ]);
    expect(await site.guest().send('Hi.', { author: { name: 'Guest', username: 'reader' } })).toMatchObject(
      problem(422, 'validation_failed', { errors: [{ pointer: '/author/username' }] }),
    );
  });

  it("takes a member's identity from their token, whatever they type", async () => {
    const site = await community(platform);
    const member = site.member('u1', { first_name: 'Signed', username: 'signed', role: 'fan' });
    const { body } = await member.send('Hi.', { author: { name: 'Typed', email: 'other@mail.example' } });
    expect(body).toMatchObject({
      is_mine: true,
      user: { id: 'u1', name: 'Signed', first_name: 'Signed', role: 'fan', level: 1 },
    });
    expect(body).not.toHaveProperty('commenter_token');
    expect((await site.admin.get(`admin/comments/${body.id}`)).body.user.email).toBeNull();
    expect((await member.send('Hi.', { author: { id: 'u2', role: 'admin' } })).status).toBe(422);
    expect(await member.read('comments/me')).toMatchObject({
      kind: 'member',
      user: { id: 'u1', username: 'signed', has_email: false },
      ban: null,
    });
  });

  it("asks a member for no step of the form, and an app for no origin, but keeps other sites' pages out", async () => {
    const form = { require_email: true, question: 'arithmetic', forced_preview: true, min_seconds: 300 };
    const site = await community(platform, { form });
    const member = site.member('u1');
    expect(await member.read(`comments/form?${TARGET}`)).toMatchObject({ required: [], challenge: null });
    const post = (headers) => site.signedIn({ sub: 'u1' }, headers).post('comments', newComment());
    expect((await member.send()).status).toBe(201);
    expect((await post()).status).toBe(201);
    expect(await post({ origin: 'https://other.example' })).toMatchObject(problem(403, 'origin_not_allowed'));
    expect(await site.guest().send()).toMatchObject(problem(422, 'retry'));
  });

  it("lets a member's app appeal and subscribe with no origin too, and no guest's script", async () => {
    const site = await community(platform);
    const subscription = { target_type: 'article', target_id: '1', email: 'reader@mail.example' };
    const answersTo = async (client) => [
      await client.post('comments/unban-request', { message: 'I am sorry.' }),
      await client.post('subscriptions', subscription),
    ];
    expect(await answersTo(site.signedIn({ sub: 'u1' }))).toMatchObject([
      problem(409, 'nothing_to_appeal'),
      { status: 202 },
    ]);

    const token = (await site.guest().send()).body.commenter_token;
    const refusal = problem(403, 'origin_not_allowed');
    expect(await answersTo(clientFor(platform.url, { token, site: site.slug }))).toMatchObject([
      refusal,
      refusal,
    ]);
  });

  it('gives a newcomer a token, by which alone their comments are theirs', async () => {
    const [site, other] = await times(2, () => community(platform));
    const { commenter_token: token, id } = (await site.guest().send()).body;
    const back = site.guest({ token });
    expect((await back.send('Again.')).body).not.toHaveProperty('commenter_token');
    expect((await back.list()).items).toMatchObject([{ is_mine: true }, { is_mine: true }]);
    expect(await back.read('comments/me')).toEqual({ kind: 'anonymous', user: null, ban: null });

    const stranger = await site.regular();
    const seen = [await back.list(), await back.threads(), await stranger.read(`comments/${id}`)];
    expect(seen[2]).toMatchObject({ is_mine: false, user: { id: null, name: 'Guest', level: null } });
    expect(JSON.stringify(seen)).not.toMatch(/anon:|192\.0\.2/);
    expect((await other.guest({ token }).send()).status).toBe(401);
  });

  it("returns a newcomer's identity to their retry, and not to a stranger's", async () => {
    const site = await community(platform);
    const send = async (who) => (await site.guest(who).send('Once.', {}, { 'idempotency-key': 'k1' })).body;
    const tries = await times(4, () => send({ ip: '198.51.100.1' }));
    for (const { id, commenter_token: token } of tries) {
      expect([id, (await site.guest({ token }).read(`comments/${id}`)).is_mine]).toEqual([tries[0].id, true]);
    }
    expect(await send({ token: tries[0].commenter_token })).toMatchObject({ id: tries[0].id, is_mine: true });
    const strangers = await send({ ip: '198.51.100.2' });
    expect([strangers.is_mine, strangers.commenter_token]).toEqual([false, undefined]);
    expect(await site.guest().count()).toBe(1);
  });

  it("keeps one commenter's idempotency keys from another's", async () => {
    const site = await community(platform);
    const send = (sub) => site.member(sub).send('+1', {}, { 'idempotency-key': 'k1' });
    const answers = [await send('u1'), await send('u2'), await send('u1')];
    expect(answers.map(({ body }) => body.user.id)).toEqual(['u1', 'u2', 'u1']);
    expect(await site.guest().count()).toBe(2);
  });

  it('lets only members take part when the policy says so, and anyone read', async () => {
    const site = await community(platform);
    const regular = await site.regular();
    await site.setPolicy({ browser: { origins: [ORIGIN], anonymous: false } });
    const id = await site.member('u1').write();
    for (const guest of [site.guest(), regular]) {
      for (const answer of [await guest.send(), await guest.react(id), await guest.report(id)]) {
        expect(answer).toMatchObject(problem(401, 'sign_in_required'));
      }
      expect((await guest.read(`comments/form?${TARGET}`)).refusal.code).toBe('sign_in_required');
      expect((await guest.list()).total).toBe(1);
    }
    expect((await regular.remove(regular.first)).status).toBe(204);
  });

  it('counts a visitor by id and by address, so that a new token buys nothing', async () => {
    const site = await community(platform, { rate_limit: { comments_per_minute: 2 } });
    const newcomers = await times(3, () => site.guest({ ip: '198.51.100.1' }).send());
    const roaming = await times(3, () => site.member('u1').send());
    expect([statusesOf(newcomers), statusesOf(roaming)]).toEqual(Array(2).fill([201, 201, 429]));
  });

  it('tells a banned person why, and lets them neither comment, edit, react nor report', async () => {
    const site = await community(platform);
    const member = site.member('u1');
    const [own, others] = [await member.write(), await site.byKey('u2').write()];
    const { until } = await site.ban({ user_id: 'u1' });
    await site.ban({ ip: '198.51.100.0/24' });
    const ban = { reason: 'Insults', until };
    expect((await member.read('comments/me')).ban).toEqual(ban);
    const tries = [
      member.send(),
      member.edit(own, 'New.'),
      member.react(others),
      site.byKey('u1').report(others),
    ];
    expect(await Promise.all(tries)).toMatchObject(Array(4).fill(problem(403, 'banned', ban)));
    expect(await site.guest({ ip: '198.51.100.9' }).react(others)).toMatchObject(problem(403, 'banned'));
    const byAddress = { type: 'like', author: { ip: '198.51.100.9' } };
    expect(await site.server.post(`comments/${others}/react?user_id=u3`, byAddress)).toMatchObject(
      problem(403, 'banned'),
    );
    expect((await member.remove(own)).status).toBe(204);
  });

  it("lets a listed page use every method with a token, and no site touch another's comment", async () => {
    const [site, other] = await times(2, () => community(platform));
    const id = await site.byKey('u1').write();
    const page = clientFor(platform.url, { site: site.slug, headers: { origin: ORIGIN } });
    expect((await page.call('OPTIONS', `comments/${id}`)).headers).toMatchObject({
      'access-control-allow-origin': ORIGIN,
      'access-control-allow-methods': expect.stringMatching(/PUT.*DELETE/),
      'access-control-allow-headers': expect.stringContaining('authorization'),
    });
    const admin = other.byKey('u1', 'admin');
    const tries = [
      admin.edit(id, 'New.'),
      admin.remove(id),
      admin.react(id),
      admin.unreact(id),
      admin.report(id),
    ];
    tries.push(other.admin.get(`admin/comments/${id}/revisions`));
    expect(statusesOf(await Promise.all(tries))).toEqual(Array(6).fill(404));
    expect((await other.admin.post('admin/comments/delete', { ids: [id] })).body.not_found).toEqual([id]);
    expect([await admin.count(), (await admin.threads()).total, await site.statusOf(id)]).toEqual([
      0,
      0,
      'visible',
    ]);
  });
}
