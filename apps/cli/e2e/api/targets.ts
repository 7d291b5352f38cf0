import { newComment, problem } from '../support/api';
import { siteWithForm } from '../support/browser-form';

const ONE = 'targets/article/1';
const DEFAULTS = { title: null, url: null, published_at: null, comments_enabled: true, owner_email: null };
const hoursAgo = (hours) => new Date(Date.now() - hours * 3_600_000).toISOString();

export function targets(platform) {
  it('registers, replaces and forgets a target', async () => {
    const site = await platform.createSite();
    const fields = { title: 'One', url: 'https://blog.example/1', owner_email: 'writer@blog.example' };
    const created = await site.server.put(ONE, { ...fields, published_at: '2026-05-01' });
    expect(created).toMatchObject({
      status: 201,
      body: {
        target_type: 'article',
        target_id: '1',
        ...DEFAULTS,
        ...fields,
        published_at: '2026-05-01T00:00:00.000Z',
      },
    });
    expect((await site.admin.get(ONE)).body).toEqual(created.body);
    const same = await site.server.put(ONE, { ...fields, published_at: '2026-05-01T02:00:00+02:00' });
    expect([same.status, same.body]).toEqual([200, created.body]);
    expect(await site.admin.put(ONE, { title: 'Two' })).toMatchObject({
      status: 200,
      body: { ...DEFAULTS, title: 'Two' },
    });

    await site.submit();
    expect((await site.server.delete(ONE)).status).toBe(204);
    expect(await site.server.get(ONE)).toMatchObject(problem(404, 'not_found'));
    expect(await site.server.delete(ONE)).toMatchObject(problem(404, 'not_found'));
    expect((await site.thread()).total).toBe(1);
  });

  it('lists them in pages, to their own site alone', async () => {
    const [site, other] = [await platform.createSite(), await platform.createSite()];
    for (const name of ['event/1', 'article/2', 'article/1'])
      await site.server.put(`targets/${name}`, { comments_enabled: false });
    expect((await site.server.get('targets?page_size=2&page=2')).body).toMatchObject({
      total: 3,
      items: [{ target_type: 'event' }],
    });
    expect((await site.server.get('targets?target_type=article')).body).toMatchObject({
      total: 2,
      items: [{ target_id: '1' }, { target_id: '2' }],
    });
    expect((await other.server.get('targets')).body.total).toBe(0);
    expect([(await other.server.get(ONE)).status, (await other.server.delete(ONE)).status]).toEqual([
      404, 404,
    ]);
    expect((await other.submit()).status).toBe(201);
    expect([(await site.visitor.get('targets')).status, (await site.visitor.put(ONE, {})).status]).toEqual([
      401, 401,
    ]);
  });

  it.each(['/2026/05/a b?c#d%', '😀'.repeat(128)])(
    'takes any id that a comment can name, encoded',
    async (target_id) => {
      const site = await platform.createSite();
      const { body } = await site.server.put(`targets/article/${encodeURIComponent(target_id)}`, {
        comments_enabled: false,
      });
      expect(body.target_id).toBe(target_id);
      expect(await site.submit('Hi.', { target_id })).toMatchObject(problem(403, 'comments_closed'));
    },
  );

  it('names each field that is wrong', async () => {
    const site = await platform.createSite();
    const wrong = {
      title: 7,
      url: 'javascript:alert(1)',
      published_at: '2026-02-30',
      comments_enabled: 'false',
      owner_email: 'a@blog.example, b@blog.example',
    };
    const pointersOf = ({ body }) => body.errors.map(({ pointer }) => pointer);
    expect(pointersOf(await site.server.put(ONE, wrong))).toEqual(Object.keys(wrong).map((key) => `/${key}`));
    expect(pointersOf(await site.submit('Hi.', { target: wrong }))).toEqual(
      Object.keys(wrong).map((key) => `/target/${key}`),
    );
    expect(pointersOf(await site.server.put(`targets/article/${'1'.repeat(129)}`, {}))).toEqual([
      '/target_id',
    ]);
  });

  describe('described inline', () => {
    it('is registered, then changed only in the fields that are given', async () => {
      const site = await platform.createSite({ targets: { must_exist: true } });
      expect(await site.submit()).toMatchObject(problem(422, 'unknown_target'));
      const targets = [{ title: 'One' }, { url: 'https://blog.example/1' }, {}];
      const answers = await Promise.all(targets.map((target) => site.submit('Hi.', { target })));
      expect(answers.map(({ status }) => status)).toEqual([201, 201, 201]);
      await site.submit('Hi.', { target: { title: 'Two', url: null } });
      expect((await site.server.get(ONE)).body).toMatchObject({
        title: 'Two',
        url: 'https://blog.example/1',
      });
    });

    it('is not written again while it stays the same', async () => {
      const site = await platform.createSite();
      const target = { title: 'One', published_at: '2026-05-01', comments_enabled: true };
      const version = () =>
        platform.sql('SELECT xmin::text, xmax::text FROM intake.targets WHERE site = $1', [site.slug]);
      await site.submit('Hi.', { target });
      const before = await version();
      await site.submit('Hi.', { target });
      expect([before.length, await version()]).toEqual([1, before]);
    });

    it('closes and opens it, and stores no comment in between', async () => {
      const site = await siteWithForm(platform);
      expect(await site.submit('Hi.', { target: { comments_enabled: false } })).toMatchObject(
        problem(403, 'comments_closed'),
      );
      expect(await site.send()).toMatchObject(problem(403, 'comments_closed'));
      expect(await site.send(undefined, { target: { comments_enabled: true } })).toMatchObject(
        problem(422, 'validation_failed', { errors: [{ pointer: '/target' }] }),
      );
      expect(await site.stored()).toBe(0);
      expect((await site.submit('Hi.', { target: { comments_enabled: true } })).status).toBe(201);
    });

    it('counts for a preview, which does not keep it', async () => {
      const site = await platform.createSite({ targets: { must_exist: true } });
      expect((await site.server.post('comments/preview', newComment('Hi.', { target: {} }))).status).toBe(
        200,
      );
      expect((await site.server.get(ONE)).status).toBe(404);
    });
  });

  it('answers a retry with its comment after the target has closed', async () => {
    const site = await platform.createSite();
    const send = () => site.submit('Hi.', { author: { id: 'u1' } }, { 'idempotency-key': 'k1' });
    const { id } = (await send()).body;
    await site.server.put(ONE, { comments_enabled: false });
    expect(await send()).toMatchObject({ status: 201, body: { id } });
  });

  it("keeps to myclub's types and lengths", async () => {
    const site = await platform.createSite({
      preset: 'myclub',
      sections: { event: { content: { min_length: 1 } } },
    });
    const refusal = problem(422, 'target_type_not_allowed');
    expect(await site.submit(undefined, { target_type: 'poll', target: {} })).toMatchObject(refusal);
    expect(await site.server.put('targets/poll/1', {})).toMatchObject(refusal);
    expect((await site.server.get('targets')).body.total).toBe(0);
    expect(await site.submit('Hi.')).toMatchObject(problem(422, 'validation_failed'));
    expect((await site.submit('Hi.', { target_type: 'event' })).status).toBe(201);
  });

  const django = { preset: 'django', age: { hold_after_days: 7, close_after_days: 30 } };
  it.each([
    [{ preset: 'textpattern' }, 42 * 24 - 1, 'visible'],
    [{ preset: 'textpattern' }, 42 * 24, 'comments_closed'],
    [{ preset: 'textpattern' }, -24, 'visible'],
    [{ preset: 'django' }, 9999 * 24, 'visible'],
    [django, 7 * 24 - 1, 'visible'],
    [django, 7 * 24, 'held'],
    [django, 30 * 24, 'comments_closed'],
  ])('under %j, a comment %d hours after publication is %s', async (policy, hours, outcome) => {
    const site = await platform.createSite(policy);
    await site.server.put(ONE, { published_at: hoursAgo(hours) });
    const { body } = await site.submit();
    expect(body.code ?? body.status).toBe(outcome);
  });
}
