import { eventually } from '@moderato/testing';
import { HELD_TEXT } from '../support/api';
import { firstMailTo, linkIn, newAddress, postOffice, smtp, subjectsTo } from './post-office';

const CITED = { terms_url: 'https://blog.example/terms', redress_contact: 'complaints@blog.example' };

export function statements(platform) {
  const { settled } = postOffice(platform);
  const write = async (site, author, text = 'Fine.') => (await site.submit(text, { author })).body.id;
  const ban = (site, fields) =>
    site.admin.post('admin/comments/ban', { reason: 'Insults', duration_hours: 24, ...fields });

  it('give a member the measure, facts, automation, ground and redress of a take-down', async () => {
    const site = await platform.createSite({ notifications: CITED });
    const [flagged, reported] = [newAddress(), newAddress()];
    await site.rule(await write(site, { id: 'u1', email: flagged }, HELD_TEXT), {
      status: 'hidden',
      reason: 'Rule 3: no gambling.',
    });
    const id = await write(site, { id: 'u2', email: reported });
    await site.server.post(`comments/${id}/report?user_id=the-reporter`, {});
    const isKnown = 'SELECT FROM notification.standings WHERE id = $1 AND was_reported';
    await eventually(async () => expect(await platform.sql(isKnown, [id])).toHaveLength(1));
    await site.rule(id, { status: 'hidden' });

    const mail = await firstMailTo(flagged);
    expect(linkIn(mail, 'Read the terms')).toBe(CITED.terms_url);
    const points = [
      'hidden from all readers',
      `> ${HELD_TEXT}`,
      "site's own checks",
      '> Rule 3: no gambling.',
    ];
    for (const point of [
      ...points,
      'Automated checks had held',
      'A person made',
      'appeal',
      CITED.redress_contact,
      'court',
    ]) {
      expect(mail.text).toContain(point);
    }
    const { text } = await firstMailTo(reported);
    expect(text).toMatch(/Readers had reported[^]*No automated check/);
    expect(text).not.toContain('the-reporter');
  });

  it('go to no typed address, to nobody for spam, and to nobody under a shadow ban', async () => {
    const site = await platform.createSite();
    const [guest, spammer, shadowed, last] = [1, 2, 3, 4].map(newAddress);
    await site.rule(await write(site, { name: 'Guest', email: guest }), { status: 'hidden' });
    await site.rule(await write(site, { id: 'u1', email: spammer }), { status: 'spam' });
    await write(site, { id: 'u2', email: shadowed });
    const comment_id = await write(site, { id: 'u3', email: last });
    await ban(site, { user_id: 'u2', shadow: true, remove_comments: true });
    const unseen = await eventually(async () => {
      const { body } = await site.submit('Unseen.', { author: { id: 'u2', email: shadowed } });
      expect((await site.admin.get(`admin/comments/${body.id}`)).body.status).toBe('spam');
      return body.id;
    });
    await site.rule(unseen, { status: 'hidden' });
    await ban(site, { user_id: 'u3', comment_id });
    await firstMailTo(last);
    await settled(site);
    expect([guest, spammer, shadowed].flatMap(subjectsTo)).toEqual([]);
  });

  it("tell of a ban in one mail, of its appeal to moderators, and of the appeal's outcome", async () => {
    const [email, moderator] = [newAddress(), newAddress()];
    const site = await platform.createSite({
      notifications: { ...CITED, mail: 'held', moderators: [moderator] },
    });
    const comment_id = await write(site, { id: 'u1', email });
    await write(site, { id: 'u1', email });
    const { until } = (await ban(site, { user_id: 'u1', comment_id, remove_comments: true })).body;
    expect((await firstMailTo(email)).text).toContain(`Until: ${until.slice(0, 16).replace('T', ' ')} UTC`);

    const { id } = (await site.server.post('comments/unban-request?user_id=u1', { message: 'I am sorry.' }))
      .body;
    expect((await firstMailTo(moderator)).text).toContain('> I am sorry.');
    await site.admin.post(`admin/comments/unban-requests/${id}/resolve`, {
      action: 'reject',
      reason: 'Too soon.',
    });
    await eventually(() => expect(smtp.to(email)[1].text).toMatch(/> Too soon\.[^]*court/));
    await settled(site);
    expect(subjectsTo(email)).toEqual([
      'You have been banned from commenting',
      'Your appeal has been rejected',
    ]);
  });
}
