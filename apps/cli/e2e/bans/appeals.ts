import { eventually, uniqueName } from '@moderato/testing';
import { problem } from '../support/api';
import { APPEAL, listenTo, ORIGIN, siteWithBans } from './site';

const message = 'I am sorry.';

export function appeals(platform) {
  const changes = listenTo(platform, 'appeal.changed');

  it('are answered with a reason, and approving lifts all that stopped the person on the site', async () => {
    const [site, other] = [await siteWithBans(platform), await siteWithBans(platform)];
    const email = 'reader@mail.example';
    const member = site.signedIn({ sub: 'u1', email }, { origin: ORIGIN, 'x-forwarded-for': '192.0.2.7' });
    const subjects = [
      { user_id: 'u1', duration_hours: 0 },
      { email },
      { ip: '192.0.2.0/24' },
      { user_id: 'u2' },
    ];
    for (const subject of subjects) await site.ban(subject);
    await other.ban({ user_id: 'u1' });

    const first = (await member.post(APPEAL, { message })).body;
    expect(first).toMatchObject({ against: 'ban', status: 'pending', message });
    expect(await member.post(APPEAL, { message })).toMatchObject(problem(409, 'appeal_pending'));
    expect(await other.resolve(first.id, { action: 'approve' })).toMatchObject(problem(404, 'not_found'));
    expect(await site.resolve(first.id, { action: 'reject' })).toMatchObject(
      problem(422, 'validation_failed', { errors: [{ pointer: '/reason' }] }),
    );
    expect((await site.resolve(first.id, { action: 'reject', reason: 'Too soon' })).body.bans).toHaveLength(
      3,
    );
    expect(await site.resolve(first.id, { action: 'approve' })).toMatchObject(
      problem(409, 'already_resolved'),
    );
    expect((await member.get(APPEAL)).body).toMatchObject({
      items: [{ status: 'rejected', reason: 'Too soon' }],
      ban: { reason: 'Insults', until: null },
    });

    const { id } = (await member.post(APPEAL, { message })).body;
    expect((await site.read('unban-requests?status=pending&site=*')).items).toMatchObject([
      { id, site: site.slug },
    ]);
    expect((await site.resolve(id, { action: 'approve' })).body).toMatchObject({
      status: 'approved',
      bans: [],
    });
    await site.takes({ id: 'u1', email, ip: '192.0.2.7' });
    expect([(await site.read('bans')).items, (await other.read('bans')).total]).toMatchObject([
      [{ user_id: 'u2' }],
      1,
    ]);
    await eventually(() =>
      expect(changes.filter(({ appeal_id }) => appeal_id === id)).toMatchObject([
        { status: 'pending' },
        { status: 'approved', personal: { contact: email } },
      ]),
    );
  });

  it('give a guest at a banned address a token to read the outcome with', async () => {
    const site = await siteWithBans(platform);
    await site.ban({ ip: '2001:db8:0:1::1' });
    const guest = site.pageAt('2001:db8:0:1::2');
    expect(await guest.post(APPEAL, { message }, { origin: 'https://other.example' })).toMatchObject(
      problem(403, 'origin_not_allowed'),
    );
    const { body, headers } = await guest.post(APPEAL, { message, author: { email: 'typed@mail.example' } });
    expect(headers['access-control-allow-origin']).toBe(ORIGIN);
    expect(await site.pageAt('2001:db8:0:1::3').post(APPEAL, { message })).toMatchObject(
      problem(409, 'appeal_pending'),
    );

    await site.resolve(body.id, { action: 'approve' });
    const outcome = await site.pageAt('2001:db8:0:1::2', body.commenter_token).get(APPEAL);
    expect(outcome.body).toMatchObject({ items: [{ status: 'approved' }], ban: null });
    expect((await guest.get(APPEAL)).body.items).toEqual([]);
    expect(await platform.tablesWith('typed@mail.example')).toEqual([]);

    await site.setPolicy({ browser: { origins: [ORIGIN], anonymous: false } });
    await eventually(async () =>
      expect((await guest.post(APPEAL, { message })).body.code).toBe('sign_in_required'),
    );
  });

  it('open no admin route to the pages of a site', async () => {
    const page = (await siteWithBans(platform)).pageAt('192.0.2.1');
    const allowedAt = async (path) =>
      (await page.call('OPTIONS', path)).headers['access-control-allow-origin'];
    expect([await allowedAt(APPEAL), await allowedAt('admin/comments/bans')]).toEqual([ORIGIN, undefined]);
  });

  it('betray no shadow ban, and stop at five an hour', async () => {
    const site = await siteWithBans(platform);
    await site.ban({ user_id: 'u1', shadow: true });
    const appealAs = (id) => site.server.post(APPEAL, { message, author: { id } });
    const innocent = await appealAs('u2');
    expect(innocent).toMatchObject(problem(409, 'nothing_to_appeal'));
    for (let count = 0; count < 5; count++) expect((await appealAs('u1')).body).toEqual(innocent.body);
    expect(await appealAs('u1')).toMatchObject(problem(429, 'rate_limited'));
    expect((await site.server.get(`${APPEAL}?user_id=u1`)).body.ban).toBeNull();
  });

  it("go against the take-down of one's own comment, and withdraw its strike", async () => {
    const site = await siteWithBans(platform);
    const [hidden, visible] = await site.commentsBy({ id: 'u1' }, 2);
    await site.hide(hidden);
    await site.shows('strikes?user_id=u1', { total: 1 });
    const appealAs = (id, comment_id) => site.server.post(APPEAL, { message, comment_id, author: { id } });
    expect(await appealAs('u2', hidden)).toMatchObject(problem(409, 'nothing_to_appeal'));
    expect(await appealAs('u1', visible)).toMatchObject(problem(409, 'nothing_to_appeal'));

    const { body } = await appealAs('u1', hidden);
    expect(body).toMatchObject({ against: 'take_down', comment_id: hidden });
    expect(await appealAs('u1', hidden)).toMatchObject(problem(409, 'appeal_pending'));
    await site.resolve(body.id, { action: 'approve' });
    expect((await site.read('strikes?user_id=u1')).total).toBe(0);
  });

  it('are not approved while only a ban across sites stops the person', async () => {
    const site = await siteWithBans(platform);
    const author = { id: uniqueName('user') };
    const ban = await site.ban({ user_id: author.id }, '?site=*');
    const { id } = (await site.server.post(APPEAL, { message, author })).body;
    expect(await site.resolve(id, { action: 'approve' })).toMatchObject(problem(409, 'banned_across_sites'));
    await site.admin.delete(`admin/comments/bans/${ban.id}`);
    expect((await site.resolve(id, { action: 'approve' })).status).toBe(200);
  });

  it("take an id and an address only from the site's key", async () => {
    const site = await siteWithBans(platform);
    for (const [client, author, pointer] of [
      [site.pageAt('192.0.2.1'), { id: 'u1' }, '/author/id'],
      [site.pageAt('192.0.2.1'), { ip: '192.0.2.2' }, '/author/ip'],
      [site.server, undefined, '/author'],
      [site.server, { id: 'u1', ip: 7 }, '/author/ip'],
    ]) {
      expect(await client.post(APPEAL, { message, author })).toMatchObject(
        problem(422, 'validation_failed', { errors: [{ pointer }] }),
      );
    }
  });
}
