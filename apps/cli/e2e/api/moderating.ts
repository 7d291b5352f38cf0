import { eventually } from '@moderato/testing';
import { HELD_TEXT, problem, SPAM_TEXT } from '../support/api';

export function moderating(platform) {
  it("filters a site's comments by status, target and author", async () => {
    const site = await platform.createSite();
    await site.submit('First.', { author: { id: 'u1', email: 'u1@mail.example' } });
    await site.submit(HELD_TEXT, { author: { id: 'u1' }, target_id: '2' });
    await site.submit(SPAM_TEXT, { author: { id: 'u2' }, target_type: 'video' });
    const list = async (query) => (await site.admin.get(`admin/comments?${query}`)).body;
    const statuses = async (query) => (await list(query)).items.map(({ status }) => status);

    expect(await statuses('')).toEqual(['spam', 'held', 'visible']);
    expect(await statuses('status=held')).toEqual(['held']);
    expect(await statuses('user_id=u1')).toEqual(['held', 'visible']);
    expect(await statuses('target_type=article&target_id=1')).toEqual(['visible']);
    expect(await list('page=3&page_size=1')).toMatchObject({
      total: 3,
      items: [{ user: { email: 'u1@mail.example' } }],
    });
    expect(await site.admin.get('admin/comments?status=odd')).toMatchObject(
      problem(422, 'validation_failed'),
    );
    expect(await platform.operator.get('admin/comments')).toMatchObject(problem(422, 'validation_failed'));
    expect(await platform.operator.get('admin/comments?site=none')).toMatchObject(problem(404, 'not_found'));
  });

  it('publishes and takes down by ruling, and tells the story in the timeline', async () => {
    const site = await platform.createSite();
    const { id } = (await site.submit(HELD_TEXT)).body;
    expect(await site.rule(id, { status: 'visible', revision: 1 })).toMatchObject({
      status: 200,
      body: { status: 'visible' },
    });
    await eventually(async () => expect((await site.thread()).items).toMatchObject([{ id }]));
    await site.rule(id, { status: 'hidden', reason: 'Off topic.' });
    await site.rule(id, { status: 'hidden' });
    await eventually(async () =>
      expect([await site.statusOf(id), (await site.thread()).total]).toEqual(['hidden', 0]),
    );

    await eventually(async () =>
      expect((await site.admin.get(`admin/comments/${id}/timeline`)).body.items).toMatchObject([
        { type: 'comment.submitted', specversion: '1.0', data: { personal: { content: HELD_TEXT } } },
        { type: 'comment.scored' },
        {
          type: 'comment.decided',
          data: { status: 'held', policy_version: 2, automatic: { action: 'hold', engine_version: 1 } },
        },
        { data: { status: 'visible', by: { kind: 'operator' }, ruling: { previous_status: 'held' } } },
        { data: { status: 'hidden', personal: { note: 'Off topic.' } } },
      ]),
    );
    const archived = await platform.sql('SELECT event FROM audit.events WHERE subject = $1', [id]);
    expect(JSON.stringify(archived)).not.toMatch(/casino|a\.example|reader_|Off topic/);
  });

  it('refuses a ruling on another revision', async () => {
    const site = await platform.createSite();
    const { id } = (await site.submit(HELD_TEXT)).body;
    expect(await site.rule(id, { status: 'visible', revision: 2 })).toMatchObject(
      problem(409, 'stale_revision', { revision: 1 }),
    );
    expect(await site.rule(id, { status: 'pending' })).toMatchObject(problem(422, 'validation_failed'));
    expect((await site.admin.get(`admin/comments/${id}`)).body.status).toBe('held');
  });

  it("refuses a ruling made without knowing of a colleague's", async () => {
    const site = await platform.createSite();
    const { revision, sequence, id } = (
      await site.admin.get(`admin/comments/${(await site.submit(HELD_TEXT)).body.id}`)
    ).body;
    expect((await site.rule(id, { status: 'spam', revision, sequence })).status).toBe(200);
    expect(await site.rule(id, { status: 'visible', revision, sequence })).toMatchObject(
      problem(409, 'stale_revision'),
    );
  });

  it('ends with one status everywhere after rulings that race', async () => {
    const site = await platform.createSite();
    const { id } = (await site.submit()).body;
    await Promise.all(
      ['hidden', 'visible', 'spam', 'held', 'visible', 'hidden'].map((status) => site.rule(id, { status })),
    );
    const { status } = (await site.admin.get(`admin/comments/${id}`)).body;
    await eventually(async () => expect(await site.statusOf(id)).toBe(status));
  });

  it("stores each filter's report with its evidence", async () => {
    const site = await platform.createSite();
    const { id } = (await site.submit(HELD_TEXT)).body;
    const { reports, evidence } = (await site.admin.get(`admin/comments/${id}/filter-reports`)).body;
    expect(reports).toContainEqual(
      expect.objectContaining({ filter: 'heuristics', status: 'spam', score: 0.6 }),
    );
    expect(evidence).toContainEqual({
      filter: 'heuristics',
      rule: 'blacklisted_keyword',
      excerpts: ['casino', 'click here'],
    });
  });

  describe('bans', () => {
    const ban = (site, fields) =>
      site.admin.post('admin/comments/ban', {
        user_id: '7',
        reason: 'Insults',
        duration_hours: 24,
        ...fields,
      });
    const submitAs = (site, id) => site.submit('Hi.', { author: { id } });
    const UNLIMITED = { rate_limit: { comments_per_minute: null } };

    it('refuse one user on one site, with the reason and the end, until lifted', async () => {
      const [site, other] = [await platform.createSite(UNLIMITED), await platform.createSite()];
      const { id, until, created_at } = (await ban(site, { user_id: 7 })).body;
      expect(Date.parse(until) - Date.parse(created_at)).toBe(24 * 3_600_000);
      await eventually(async () =>
        expect(await submitAs(site, '7')).toMatchObject(problem(403, 'banned', { reason: 'Insults', until })),
      );
      expect([(await submitAs(site, '8')).status, (await submitAs(other, '7')).status]).toEqual([201, 201]);
      expect((await site.admin.get('admin/comments/bans')).body).toMatchObject({
        total: 1,
        items: [{ id, active: true }],
      });
      expect((await other.admin.get('admin/comments/bans')).body.total).toBe(0);
      expect((await other.admin.post(`admin/comments/bans/${id}/lift`)).status).toBe(404);

      expect(await site.admin.post(`admin/comments/bans/${id}/lift`)).toMatchObject({
        status: 200,
        body: { active: false },
      });
      await eventually(async () => expect((await submitAs(site, '7')).status).toBe(201));
      expect((await site.admin.get('admin/comments/bans')).body.total).toBe(0);
      expect((await site.admin.get('admin/comments/bans?state=all')).body.total).toBe(1);
    });

    it('name the one that ends last, and end by themselves', async () => {
      const site = await platform.createSite(UNLIMITED);
      await ban(site, { duration_hours: 0, reason: 'For good' });
      await ban(site, {});
      await eventually(async () =>
        expect(await platform.sql('SELECT FROM intake.known_bans WHERE site = $1', [site.slug])).toHaveLength(
          2,
        ),
      );
      expect((await submitAs(site, '7')).body).toMatchObject({ reason: 'For good', until: null });
      for (const schema of ['intake', 'decision']) {
        const expire = `UPDATE ${schema}.known_bans SET until = now() - interval '1 minute' WHERE site = $1 RETURNING 1`;
        await eventually(async () => expect(await platform.sql(expire, [site.slug])).toHaveLength(2));
      }
      expect((await submitAs(site, '7')).status).toBe(201);
    });

    it.each([
      { reason: ' ' },
      { duration_hours: undefined },
      { duration_hours: '24' },
      { duration_hours: -1 },
      { duration_hours: 8761 },
    ])('are not made from %j', async (fields) => {
      expect(await ban(await platform.createSite(), fields)).toMatchObject(problem(422, 'validation_failed'));
    });
  });
}
