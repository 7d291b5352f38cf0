import { eventually } from '@moderato/testing';
import { HELD_TEXT, problem, SPAM_TEXT } from '../support/api';
import { community, textsOf, times } from './community';

export function editing(platform) {
  it('marks an edit, judges it again, and keeps the author and the earlier text', async () => {
    const site = await community(platform);
    const member = site.member('u1', { name: 'Reader' });
    const { id, created_at } = (await member.send('First.')).body;
    await site.byKey('u2').react(id);
    const edited = {
      content_html: '<p><em>Second.</em></p>\n',
      is_edited: true,
      created_at,
      reactions: { like: 1 },
    };
    const { status, body } = await member.edit(id, '*Second.*');
    expect([status, body]).toMatchObject([
      200,
      { ...edited, status: 'visible', edited_at: expect.any(String) },
    ]);
    expect((await site.guest().list()).items).toMatchObject([{ ...edited, user: { name: 'Reader' } }]);

    expect((await member.edit(id, '*Second.*')).body).toEqual(body);
    expect((await site.admin.get(`admin/comments/${id}/revisions`)).body).toMatchObject({
      total: 1,
      items: [{ revision: 1, content: 'First.', status: 'visible', created_at, replaced_by: { id: 'u1' } }],
    });
    await eventually(async () =>
      expect(await site.eventsOf(id, 'comment.submitted')).toMatchObject([
        { revision: 1, edit: null },
        { revision: 2, submitted_at: created_at, edit: { at: body.edited_at } },
      ]),
    );
  });

  it('lets an approval cover one revision', async () => {
    const site = await community(platform, { premoderation: { mode: 'all' } });
    const member = site.member('u1');
    const id = await member.write('Harmless.');
    await site.ruleAndSpread(id, 'visible');
    expect((await member.edit(id, 'Something else.')).body.status).toBe('held');
    expect(await site.guest().read(`comments/${id}`)).toEqual({ id, status: 'held' });
    expect((await site.rule(id, { status: 'visible', revision: 1 })).status).toBe(409);
    await site.ruleAndSpread(id, 'visible');
    expect(textsOf((await site.guest().list()).items)).toEqual(['Something else.']);
  });

  it('shows no edit before its verdict, takes no second one meanwhile, and lets a deletion stand', async () => {
    const site = await community(platform);
    const member = site.member('u1');
    const [id, doomed] = [await member.write('First.'), await member.write('Doomed.')];
    const atOnce = { prefer: 'respond-async' };
    await platform.whileStopped('scoring', async () => {
      const rivals = await times(4, (at) => member.edit(id, `Edit ${at}.`, atOnce));
      const winner = rivals.find(({ status }) => status === 202).body;
      expect(rivals.filter(({ body }) => body.code === 'comment_pending')).toHaveLength(3);
      expect((await member.edit(id, winner.content, atOnce)).status).toBe(202);
      expect((await member.list()).items[0]).toMatchObject({ status: 'pending', content: winner.content });

      const waiting = member.edit(doomed, 'Still doomed.');
      await site.inIntake(doomed, 'pending');
      expect((await site.guest().list()).total).toBe(0);
      await member.remove(doomed);
      expect((await waiting).body).toEqual({ id: doomed, status: 'deleted' });
    });
    await site.inIntake(id, 'visible');
    expect((await site.server.get(`comments/${id}`)).body.revision).toBe(2);
    expect([await site.statusOf(doomed), await site.guest().count()]).toEqual(['deleted', 1]);
  }, 120_000);

  it('is for the author and for admins', async () => {
    const site = await community(platform);
    const regular = await site.regular();
    const id = regular.first;
    const refused = [site.guest(), await site.regular(), site.member('u2'), site.byKey('u3', 'moderator')];
    const refusals = await Promise.all(refused.map((person) => person.edit(id, 'Not theirs.')));
    expect(refusals.map(({ status }) => status)).toEqual([401, 403, 403, 403]);
    expect((await site.server.put(`comments/${id}`, { content: 'By nobody.' })).status).toBe(422);

    const edits = [
      (content) => regular.edit(id, content),
      (content) => site.member('u4', { role: 'admin' }).edit(id, content),
      (content) => site.server.put(`comments/${id}`, { content, author: { id: 5, role: 'admin' } }),
      (content) => site.admin.put(`comments/${id}`, { content }),
      (content) => site.admin.put(`admin/comments/${id}/content`, { content }),
    ];
    for (const [at, edit] of edits.entries()) {
      expect((await edit(`Edit ${at}.`)).body).toMatchObject({
        content: `Edit ${at}.`,
        user: { name: 'Guest' },
      });
    }
    const { items } = (await site.admin.get(`admin/comments/${id}/revisions`)).body;
    const editors = items.map(({ replaced_by }) => replaced_by.name);
    expect(editors).toEqual(['operator', 'operator', 'admin', 'admin', 'author']);
  });

  it('does not publish for a role that the author has lost', async () => {
    const site = await community(platform);
    const id = await site.member('u1', { role: 'moderator' }).write();
    expect((await site.byKey('u1', 'moderator').edit(id, HELD_TEXT)).body.status).toBe('visible');
    expect((await site.byKey('u1').edit(id, SPAM_TEXT)).body.status).toBe('spam');
  });

  it('refuses what is taken down, and holds an edit to the limits of a new comment', async () => {
    const policy = { content: { max_length: 10 }, form: { refuse_duplicates: true } };
    const site = await community(platform, { ...policy, rate_limit: { comments_per_minute: 3 } });
    const member = site.member('u1');
    const [id, hidden, deleted] = [
      await member.write('One.'),
      await member.write('Two.'),
      await member.write('3'),
    ];
    await site.ruleAndSpread(hidden, 'hidden');
    await member.remove(deleted);
    for (const gone of [hidden, deleted]) {
      expect(await member.edit(gone, 'Back.')).toMatchObject(problem(409, 'not_editable'));
    }
    expect(await member.edit(id, 'Far too long.')).toMatchObject(problem(422, 'validation_failed'));
    expect(await member.edit(id, 'Two.')).toMatchObject(problem(422, 'retry', { step: 'duplicate' }));
    expect((await member.edit(id, ' One.')).status).toBe(200);

    await site.server.put('targets/article/1', { comments_enabled: false });
    expect(await member.edit(id, 'Late.')).toMatchObject(problem(403, 'comments_closed'));
    expect((await site.byKey('u2', 'admin').edit(id, 'Redacted.')).status).toBe(200);
    await site.server.put('targets/article/1', {});
    const more = [await member.edit(id, 'a'), await member.edit(id, 'b'), await member.edit(id, 'c')];
    expect(more.map(({ status }) => status)).toEqual([200, 200, 429]);
  });
}
