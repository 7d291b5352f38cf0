import { eventually, uniqueName } from '@moderato/testing';
import { problem } from '../support/api';
import { listenTo, siteWithBans, TERMS } from './site';

export function banning(platform) {
  const changes = listenTo(platform, 'ban.changed');

  it('stop an e-mail address in any case, and a network in any spelling', async () => {
    const site = await siteWithBans(platform);
    expect([
      await site.ban({ email: 'Reader@Mail.example' }),
      await site.ban({ ip: '192.0.2.9/24', duration_hours: 0 }),
      await site.ban({ ip: '2001:db8:0:1::9' }),
    ]).toMatchObject([
      { email: 'reader@mail.example', remaining_seconds: expect.closeTo(86_400, -2) },
      { ip: '192.0.2.0/24', until: null, remaining_seconds: null },
      { ip: '2001:db8:0:1::/64' },
    ]);
    await site.refuses({ email: 'READER@mail.example' });
    await site.refuses({ ip: '::ffff:192.0.2.200' });
    await site.refuses({ ip: '2001:db8:0:1:a:b:c:d' });
    await site.takes({ email: 'other@mail.example', ip: '2001:db8:0:2::9' });

    const totals = { 'kind=ip': 2, 'ip=192.0.2.1': 1, 'email=READER@mail.example': 1, 'state=ended': 0 };
    for (const [query, total] of Object.entries({ ...totals, 'shadow=true': 0, 'automatic=false': 3 }))
      expect([query, (await site.read(`bans?${query}`)).total]).toEqual([query, total]);
  });

  it('are made and lifted in bulk, all or none', async () => {
    const site = await siteWithBans(platform);
    const banAll = (subjects) => site.admin.post('admin/comments/bans', { ...TERMS, subjects });
    const liftAll = (ids) => site.admin.post('admin/comments/bans/lift', { ids });
    expect(await banAll([{ user_id: 1 }, { ip: '0.0.0.0/0' }])).toMatchObject(
      problem(422, 'validation_failed', { errors: [{ pointer: '/subjects/1/ip' }] }),
    );
    expect((await site.read('bans')).total).toBe(0);

    const { body } = await banAll([{ user_id: 1 }, { ip: '192.0.2.1' }, { user_id: '1' }]);
    expect(body).toMatchObject({ total: 2, items: [{ user_id: '1' }, { ip: '192.0.2.1/32' }] });
    const ids = body.items.map(({ id }) => id);
    const foreign = await (await siteWithBans(platform)).ban({ user_id: 1 });
    expect(await liftAll([...ids, foreign.id])).toMatchObject(problem(404, 'not_found'));
    expect((await site.read('bans')).total).toBe(2);
    expect((await liftAll(ids)).body.items).toMatchObject([{ active: false }, { active: false }]);
  });

  it('end and leave the list when deleted', async () => {
    const site = await siteWithBans(platform);
    const { id } = await site.ban({ user_id: 'u1' });
    await site.refuses({ id: 'u1' });
    expect((await site.admin.delete(`admin/comments/bans/${id}`)).status).toBe(204);
    await site.takes({ id: 'u1' });
    expect([(await site.read('bans?state=all')).total, (await site.read(`bans/${id}`)).code]).toEqual([
      0,
      'not_found',
    ]);
  });

  it("hold on every site when the operator says so, and a site's staff can only see that", async () => {
    const [site, other] = [await siteWithBans(platform), await siteWithBans(platform)];
    const staff = await other.staff('admin');
    const email = `${uniqueName()}@mail.example`;
    const [comment_id] = await site.commentsBy({ email }, 1);
    const { id } = await site.ban({ email, comment_id }, '?site=*');
    await site.ban({ user_id: 'u1' });
    await other.refuses({ email });
    expect((await other.read('bans?scope=site')).total).toBe(0);
    expect((await staff.get('admin/comments/bans?site=*')).body.items).toMatchObject([
      { id, site: '*', comment_id: null },
    ]);
    for (const answer of [
      await staff.post('admin/comments/ban?site=*', { ...TERMS, email }),
      await staff.post(`admin/comments/bans/${id}/lift`),
      await staff.delete(`admin/comments/bans/${id}?site=*`),
    ]) {
      expect(answer).toMatchObject(problem(403, 'forbidden'));
    }

    expect((await site.read(`bans/${id}`)).comment_id).toBe(comment_id);
    expect((await site.admin.delete(`admin/comments/bans/${id}?site=*`)).status).toBe(204);
    await other.takes({ email });
  });

  it('carry a contact only for a member who may be told', async () => {
    const site = await siteWithBans(platform);
    for (const email of ['old@mail.example', 'new@mail.example']) await site.submitAs({ id: 'u1', email });
    await eventually(async () => expect(await platform.tablesWith('new@mail')).toContain('ban.contacts'));
    const bans = [
      await site.ban({ user_id: 'u1', remove_comments: true }),
      await site.ban({ user_id: 'u1', shadow: true }),
      await site.ban({ email: 'new@mail.example' }),
    ];
    await eventually(() =>
      expect(bans.map(({ id }) => changes.find(({ ban_id }) => ban_id === id))).toMatchObject([
        { removes_comments: true, personal: { contact: 'new@mail.example' } },
        { removes_comments: false, shadow: true, personal: { contact: null } },
        { personal: { contact: null } },
      ]),
    );
  });

  it('are not made from what is unclear', async () => {
    const site = await siteWithBans(platform);
    for (const [path, fields, pointer] of [
      ['ban', {}, ''],
      ['ban', { user_id: 'u1', ip: '192.0.2.1' }, ''],
      ['ban', { email: '*@mail.example' }, '/email'],
      ['ban', { ip: 7 }, '/ip'],
      ['ban', { user_id: 'u1', comment_id: 'x' }, '/comment_id'],
      ['ban', { user_id: 'u1', shadow: 'yes' }, '/shadow'],
      ['ban', { user_id: 'u1', duration_hours: null }, '/duration_hours'],
      ['bans', {}, '/subjects'],
      ['bans', { subjects: [] }, '/subjects'],
      ['bans', { subjects: [[]] }, '/subjects'],
      ['bans', { subjects: [null] }, '/subjects'],
      ['bans', { subjects: [{ user_id: 'u1' }, {}] }, '/subjects/1'],
      ['bans', { subjects: Array(501).fill({ user_id: 'u1' }) }, '/subjects'],
    ]) {
      expect(await site.admin.post(`admin/comments/${path}`, { ...TERMS, ...fields })).toMatchObject(
        problem(422, 'validation_failed', { errors: [{ pointer }] }),
      );
    }
  });
}
