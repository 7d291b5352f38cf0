import { eventually } from '@moderato/testing';
import { problem } from '../support/api';
import { erased, exported, ok, workOf } from './requests';

export function naming(platform) {
  const find = (site, name) => site.admin.post('admin/audit/people/find', name);

  let unused;
  beforeAll(async () => (unused = await platform.createSite()));

  it.each([
    [{}, /needs a user_id, an email or both/],
    [{ email: 'nobody' }, /email: must be an e-mail address/],
    [{ user_id: 'u'.repeat(129) }, /at most 128/],
    [{ user_id: 'u1', name: 'Reader' }, /name: is not a known field/],
  ])('refuses bad name %#', async (name, detail) => {
    for (const route of ['people/find', 'people/export', 'erasures']) {
      expect(await unused.admin.post(`admin/audit/${route}`, name)).toMatchObject(
        problem(422, 'validation_failed', { detail: expect.stringMatching(detail) }),
      );
    }
  });

  it('takes no other member along who shares the address, and nobody on another site', async () => {
    const [site, other] = [await platform.createSite(), await platform.createSite()];
    const email = 'family@mail.example';
    const say = async (on, id) =>
      (await ok(on.submit(undefined, { author: { id, name: 'Reader', email } }))).id;
    const [own, relative, guest, elsewhere] = [
      await say(site, 'u1'),
      await say(site, 'u2'),
      await say(site),
      await say(other, 'u1'),
    ];

    expect(await find(site, { email })).toMatchObject(problem(409, 'ambiguous_person'));
    expect(await ok(find(site, { user_id: 'u1' }))).toEqual({ user_id: 'u1', emails: [], comments: 1 });
    expect((await exported(site.admin, { user_id: 'u1', email })).text).not.toMatch(
      new RegExp(`${relative}|${elsewhere}`),
    );
    expect(
      (await exported(site.admin, { user_id: 'u1' }, '?to=2020-01-01T00:00:00Z')).of('intake.comments'),
    ).toEqual([]);
    expect(
      await site.admin.post('admin/audit/people/export?from=soon', { email: 'a@b.example' }),
    ).toMatchObject(problem(422, 'validation_failed'));

    await Promise.all([
      erased(site.admin, { email }, 'refused'),
      erased(site.admin, { user_id: 'u1', email }),
    ]);
    expect([await site.statusOf(own), await site.statusOf(guest)]).toEqual([404, 404]);
    expect([await site.statusOf(relative), await other.statusOf(elsewhere)]).toEqual(['visible', 'visible']);
    expect((await ok(site.admin.get('admin/audit/erasures?status=refused'))).total).toBe(1);
    expect((await ok(other.admin.get('admin/audit/erasures'))).total).toBe(0);
  }, 120_000);

  it('keeps a ban in force, without its reason, until it ends, and handles more rows than a page', async () => {
    const site = await platform.createSite({ strikes: { ban_after: 1 } });
    const author = { id: 'u-banned' };
    const { id } = await ok(site.submit(undefined, { author }));
    await platform.sql(
      `WITH copies AS (
         INSERT INTO intake.comments
         SELECT copy.* FROM intake.comments, generate_series(1, 2200) AS nth, jsonb_populate_record(comments, jsonb_build_object(
           'id', gen_random_uuid(), 'author_id', CASE WHEN nth <= 1100 THEN comments.author_id END, 'reactions', '{"like": 1}'::jsonb)) AS copy
         WHERE comments.id = $1 RETURNING id, author_id
       )
       INSERT INTO intake.reactions SELECT id, $2, 'like', true, now() FROM copies WHERE author_id IS NULL`,
      [id, author.id],
    );
    await ok(site.rule(id, { status: 'hidden' }));
    const ban = await eventually(async () => {
      const { items } = await ok(site.admin.get('admin/comments/bans'));
      expect(items).toMatchObject([{ automatic: true }]);
      return items[0];
    });
    const { of } = await exported(site.admin, { user_id: author.id });
    expect([
      of('intake.comments').length,
      new Set(of('intake.reactions').map(({ comment_id }) => comment_id)).size,
    ]).toEqual([1101, 1100]);

    const record = await erased(site.admin, { user_id: author.id });
    expect(workOf(record, 'intake').erased).toEqual({ comments: 1101, reactions: 1100 });
    expect(workOf(record, 'ban').kept).toEqual({ active_bans: 1 });
    expect(await site.submit(undefined, { author })).toMatchObject(
      problem(403, 'banned', { reason: 'The reason has been erased.' }),
    );

    await platform.sql('UPDATE ban.bans SET until = now() WHERE id = $1', [ban.id]);
    await platform.restart('ban');
    const holders = async () => (await platform.tablesWith(author.id)).filter((table) => /ban/.test(table));
    await eventually(async () => expect(await holders()).toEqual([]));
  }, 120_000);
}
