import { eventually } from '@moderato/testing';
import { problem } from '../support/api';
import { bringIn, labelsBecome, oldComment, send } from './batches';

export function living(platform) {
  const timelineOf = async (site, id) => (await site.admin.get(`admin/comments/${id}/timeline`)).body.items;
  const count = async (table, site) =>
    (await platform.sql(`SELECT FROM ${table} WHERE site = $1`, [site.slug])).length;

  it('reach the queue, the search and the archive, as no decision, and tell nobody', async () => {
    const policy = { notifications: { mail: 'all' }, strikes: { automatic: true } };
    const site = await platform.createSite(policy, { moderators: ['desk@staff.example'] });
    const author = { id: 'u1', name: 'Zoë', email: 'z@mail.example', ip: '192.0.2.7' };
    const statuses = ['visible', 'held', 'spam', 'hidden', 'deleted'];
    const [visible, held] = await bringIn(
      site,
      ...statuses.map((status) => oldComment(`Once ${status}`, { status, author })),
    );

    expect((await site.admin.get('admin/comments?status=held&q=once')).body.items).toMatchObject([
      {
        id: held,
        decided_by: { kind: 'import' },
        user: { name: 'Zoë', ip: null },
        created_at: '2014-04-29T15:21:27.000Z',
      },
    ]);
    await labelsBecome(site, { spam: 1, ham: 1 });
    await eventually(async () => expect(await count('notification.standings', site)).toBe(5));
    expect(await timelineOf(site, visible)).toMatchObject([
      {
        summary:
          'The operator imported a visible comment of 2014-04-29 15:21 UTC from Old blog: "Once visible"',
      },
    ]);
    expect((await site.admin.get('admin/audit/transparency')).body.totals).toMatchObject({
      comments: 0,
      automatic: 0,
      human: 0,
    });
    expect(
      await platform.sql(
        "SELECT DISTINCT type FROM audit.events WHERE site = $1 AND type <> 'site.configured'",
        [site.slug],
      ),
    ).toEqual([{ type: 'comment.imported' }]);
    expect(await count('notification.deliveries', site)).toBe(0);
  });

  it('can be ruled on and edited, and the archive still verifies and replays', async () => {
    const site = await platform.createSite();
    const [visible, held] = await bringIn(
      site,
      oldComment('Fine'),
      oldComment('Waiting', { status: 'held' }),
    );
    await site.rule(visible, { status: 'spam' });
    await labelsBecome(site, { spam: 1, ham: 0 });
    await site.admin.post(`admin/comments/${visible}/undo`, {});
    await labelsBecome(site, { spam: 0, ham: 1 });
    await eventually(async () => expect(await site.statusOf(visible)).toBe('visible'));

    const edit = async (id) =>
      (await site.admin.put(`admin/comments/${id}/content`, { content: 'A fair point.' })).body;
    expect([await edit(visible), await edit(held)]).toMatchObject([
      { status: 'visible', revision: 2 },
      { status: 'held', revision: 2 },
    ]);
    expect((await site.admin.post('admin/audit/verify', {})).body).toMatchObject({ ok: true });
    expect((await site.admin.post('admin/audit/replay', {})).body).toMatchObject({ decisions: 2, same: 2 });
  });

  it('go with a deletion above them, across a comment that was deleted before the import', async () => {
    const site = await platform.createSite();
    const top = oldComment('Top');
    const gap = oldComment('Gone', { status: 'deleted', parent_origin_id: top.origin_id });
    const ids = await bringIn(site, top, gap, oldComment('Below', { parent_origin_id: gap.origin_id }));
    expect((await site.server.get(`comments/${ids[2]}`)).body).toMatchObject({
      parent_id: ids[1],
      thread_id: ids[0],
    });
    await site.admin.post('admin/comments/delete', { ids: [ids[0]] });
    expect(await site.statusOf(ids[2])).toBe('deleted');
  });

  it('stay gone once they are purged or erased, as do the exported ones that were written here', async () => {
    const site = await platform.createSite();
    const author = { name: 'Quillon', email: 'quillon@mail.example' };
    const own = (await site.submit('Quillon was here', { author })).body.id;
    await bringIn(
      site,
      oldComment('Quillon wrote this', { author }),
      oldComment('Old spam', { status: 'spam' }),
    );
    await labelsBecome(site, { spam: 1, ham: 1 });
    const { items } = (await site.admin.get('admin/comments/export')).body;
    expect(items.map(({ origin_id }) => origin_id)).toContain(own);

    await site.admin.post('admin/comments/purge', { age_days: 14 });
    const { id } = (await site.admin.post('admin/audit/erasures', { email: author.email })).body;
    await eventually(
      async () => expect((await site.admin.get(`admin/audit/erasures/${id}`)).body.status).toBe('complete'),
      50_000,
    );
    expect((await send(site, items)).body.outcomes).toEqual(['removed', 'removed', 'removed']);
    await eventually(async () => expect(await platform.tablesWith('quillon')).toEqual([]));
    await labelsBecome(site, { spam: 1, ham: 0 });
  });

  it('are stored once however many imports race, and never under the id or the type of another', async () => {
    const site = await platform.createSite({ targets: { types: ['article'] } });
    const comment = oldComment('Once');
    const races = await Promise.all([1, 2, 3].map(() => send(site, [comment])));
    expect(races.flatMap(({ body }) => body.outcomes).sort()).toEqual([
      'already_present',
      'already_present',
      'imported',
    ]);
    const others = [
      { ...comment, content: 'Edited since' },
      { ...comment, content: 'Another', created_at: '2020-01-01T00:00:00Z' },
      oldComment('Elsewhere', { target_type: 'video' }),
    ];
    expect((await send(site, others)).body.outcomes).toEqual([
      'already_present',
      'id_taken',
      'target_type_not_allowed',
    ]);
    expect(await send(site, [oldComment('Early', { created_at: '1969-01-01T00:00:00Z' })])).toMatchObject(
      problem(422, 'validation_failed'),
    );
  });
}
