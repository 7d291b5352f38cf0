import { eventually } from '@moderato/testing';
import { HELD_TEXT, SPAM_TEXT } from '../support/api';
import { verified, webhookOn } from './receiver';

export function payloads(platform) {
  it("tell of the chosen events on the endpoint's own site, once each", async () => {
    const [site, other] = await Promise.all([platform.createSite(), platform.createSite()]);
    const hook = await webhookOn(site, ['comment.held', 'comment.published']);
    await Promise.all([other.submit(), site.submit(SPAM_TEXT)]);
    const author = { id: 'u1', name: 'Reader', email: 'reader@mail.example', ip: '192.0.2.7' };
    const { id, created_at } = (await site.submit(HELD_TEXT, { author })).body;
    await hook.received(1);
    const timeline = async () => (await site.admin.get(`admin/comments/${id}/timeline`)).body.items;
    await eventually(async () => expect(await timeline()).toHaveLength(3));
    await platform.publish(...(await timeline()));
    await site.rule(id, { status: 'visible', reason: 'Harmless.' });
    await hook.logged(['comment.published', 'comment.held'].map((type) => ({ type, state: 'delivered' })));

    expect(verified(hook.secret, (await hook.received(2))[1])).toEqual({
      type: 'comment.published',
      timestamp: expect.stringMatching(/^\d{4}-.*Z$/),
      site: site.slug,
      data: {
        comment_id: id,
        revision: 1,
        sequence: 4,
        status: 'visible',
        previous_status: 'held',
        target: { type: 'article', id: '1', title: null, url: null },
        parent_id: null,
        author: { id: 'u1', name: 'Reader' },
        content: HELD_TEXT,
        masked_content: null,
        spam_score: expect.any(Number),
        reasons: [expect.any(String), 'Harmless.'],
        by: { kind: 'operator', name: 'operator' },
        created_at,
      },
    });
  });

  it('tell of reports, deletions, bans and appeals, with no address in them', async () => {
    const site = await platform.createSite();
    const types = [
      'comment.reported',
      'comment.deleted',
      'ban.created',
      'ban.lifted',
      'appeal.filed',
      'appeal.approved',
    ];
    const hook = await webhookOn(site, types);
    const { id } = (await site.submit('Fine.', { author: { id: 'u1', email: 'reader@mail.example' } })).body;
    await site.server.post(`comments/${id}/report?user_id=u2`, { reason: 'Rude.' });
    await site.server.delete(`comments/${id}?user_id=u1`);
    await site.admin.post('admin/comments/ban', { user_id: 'u1', reason: 'Insults', duration_hours: 0 });
    const appeal = (await site.server.post('comments/unban-request?user_id=u1', { message: 'Sorry.' })).body;
    await site.admin.post(`admin/comments/unban-requests/${appeal.id}/resolve`, { action: 'approve' });

    const bodies = (await hook.received(6)).map((request) => verified(hook.secret, request));
    expect(types.map((type) => bodies.find((body) => body.type === type).data)).toMatchObject([
      { comment_id: id, reporter_id: 'u2', reason: 'Rude.' },
      { comment_id: id, previous_status: 'visible' },
      { kind: 'user', user_id: 'u1', until: null, reason: 'Insults', all_sites: false },
      { user_id: 'u1', sequence: 2 },
      { appeal_id: appeal.id, message: 'Sorry.' },
      { appeal_id: appeal.id, by: { kind: 'operator' } },
    ]);
    expect(JSON.stringify(bodies)).not.toContain('@');
  });

  it("reach Slack and Discord in each one's own form", async () => {
    const site = await platform.createSite();
    const hooks = await Promise.all(
      ['slack', 'discord'].map((kind) => webhookOn(site, ['comment.published'], { kind })),
    );
    await site.submit('Hello, <!channel> and @everyone.');
    const [slack, discord] = await Promise.all(
      hooks.map(async (hook) => JSON.parse((await hook.received(1))[0].body)),
    );
    expect(slack.blocks[1].text.text).toContain('Hello, &lt;!channel&gt;');
    expect(discord).toMatchObject({
      content: expect.stringContaining('Hello'),
      allowed_mentions: { parse: [] },
    });
  });

  it('go from the log with a purged comment', async () => {
    const site = await platform.createSite();
    const hook = await webhookOn(site, ['comment.spam']);
    await site.submit(SPAM_TEXT);
    await hook.logged([{ state: 'delivered' }]);
    expect((await site.admin.post('admin/comments/purge', { age_days: 0 })).status).toBe(200);
    await hook.logged([]);
  });
}
