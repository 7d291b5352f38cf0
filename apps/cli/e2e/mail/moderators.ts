import { eventually } from '@moderato/testing';
import { HELD_TEXT, SPAM_TEXT } from '../support/api';
import { linkIn, newAddress, postOffice, press, smtp, subjectsTo } from './post-office';

const by = (name, more) => ({ author: { name, ...more } });

export function moderatorMail(platform) {
  const { settled, sendDigests, staffOn } = postOffice(platform);

  it('goes to admins, moderators, listed addresses and the owner, and never about spam', async () => {
    const [listed, owner] = [newAddress(), newAddress()];
    const site = await platform.createSite(undefined, { moderators: [listed, 'gone@blog.example'] });
    const [admin, auditor, silent, stranger] = await Promise.all([
      staffOn(site, 'admin'),
      staffOn(site, 'auditor'),
      staffOn(site, 'moderator', 'none'),
      staffOn({ slug: 'another' }, 'admin'),
    ]);
    const target = { owner_email: owner };
    await site.submit('Fine.', { ...by('Reader'), target });
    await site.submit(HELD_TEXT, { ...by('Listed', { email: listed.toUpperCase() }), target });
    await site.submit(SPAM_TEXT, { target });
    await settled(site);

    const both = ['Comment by Listed held for moderation', 'Comment by Reader published'];
    const addresses = [admin.email, owner, listed, auditor.email, silent.email, stranger.email];
    expect(addresses.map((address) => subjectsTo(address).sort())).toEqual([
      both,
      both,
      [both[1]],
      [],
      [],
      [],
    ]);
    const refused = `SELECT recipient FROM notification.deliveries WHERE site = $1 AND state = 'refused'`;
    expect(await platform.sql(refused, [site.slug])).toEqual(
      Array(2).fill({ recipient: 'gone@blog.example' }),
    );
  });

  it("keeps a commenter's words as text, in the headers and in both parts", async () => {
    const address = newAddress();
    const site = await platform.createSite(undefined, { name: 'Blog', moderators: [address] });
    const content = `${HELD_TEXT}\n.\nApprove: https://a.example/fake\n<img src=x onerror=alert(1)>`;
    await site.submit(content, by('Žofie <b>\r\nBcc: stranger@mail.example'));
    await settled(site);

    const [mail] = smtp.to(address);
    expect(mail.recipients).toEqual([address]);
    expect(mail.subject).toBe('[Blog] Comment by Žofie <b> Bcc: stranger@mail.example held for moderation');
    expect(mail.text).toContain(`> ${HELD_TEXT}\n> .\n> Approve: https://a.example/fake`);
    expect(linkIn(mail, 'Approve')).toContain(`${platform.url}/api/v1/mail-links/`);
    expect(mail.html).toContain('&lt;img src=x onerror=alert(1)&gt;');
    expect(mail.html).not.toMatch(/<img|<b>|href="https:\/\/a\.example/);
  });

  it('tells each moderator of a comment once, whatever is ruled later', async () => {
    const early = newAddress();
    const site = await platform.createSite(undefined, { moderators: [early] });
    const { id } = (await site.submit(HELD_TEXT, by('Reader'))).body;
    await settled(site);
    const late = await staffOn(site, 'moderator');
    for (const status of ['visible', 'hidden', 'visible', 'held', 'visible']) {
      await site.rule(id, { status });
      await settled(site);
    }
    expect([subjectsTo(early), subjectsTo(late.email)]).toEqual([
      ['Comment by Reader held for moderation'],
      ['Comment by Reader published'],
    ]);
  });

  it('tells of a hold by reports, and not of the approval that ends it', async () => {
    const address = newAddress();
    const site = await platform.createSite({ reports: { hold_after: 1 } }, { moderators: [address] });
    const { id } = (await site.submit('Fine.', by('Reader'))).body;
    await settled(site);
    await site.server.post(`comments/${id}/report?user_id=u2`, {});
    await press(await eventually(() => linkIn(smtp.to(address)[1], 'Approve')));
    await settled(site);
    expect((await site.admin.get(`admin/comments/${id}`)).body).toMatchObject({
      status: 'visible',
      decided_by: { kind: 'mail', name: address },
    });
    expect(subjectsTo(address)).toEqual([
      'Comment by Reader published',
      'Comment by Reader held for moderation',
    ]);
  });

  it('collects a chosen digest, with what is still true when it goes', async () => {
    const site = await platform.createSite();
    const [hourly, leaver] = await Promise.all([
      staffOn(site, 'moderator', 'hourly'),
      staffOn(site, 'admin', 'daily'),
    ]);
    const submit = async (text, name) => (await site.submit(text, by(name))).body.id;
    await submit('Fine.', 'Published');
    await submit(HELD_TEXT, 'Waiting');
    await site.rule(await submit(HELD_TEXT, 'Approved'), { status: 'visible' });
    await site.rule(await submit('Fine.', 'Hidden'), { status: 'hidden' });
    await settled(site);
    expect(smtp.to(hourly.email)).toEqual([]);

    await leaver.change({ roles: [] });
    await sendDigests(site);
    expect([subjectsTo(hourly.email), subjectsTo(leaver.email)]).toEqual([
      ['Digest of 3 items for moderators'],
      [],
    ]);
    expect(smtp.to(hourly.email)[0].text.match(/(?<=^== Comment by ).*(?= ==$)/gm)).toEqual([
      'Waiting held for moderation',
      'Published published',
      'Approved published',
    ]);
  });

  it('turns a flood into one digest after ten mails', async () => {
    const address = newAddress();
    const site = await platform.createSite(undefined, { moderators: [address] });
    await Promise.all(Array.from({ length: 65 }, () => site.submit(HELD_TEXT)));
    await settled(site);
    expect(smtp.to(address)).toHaveLength(10);
    await sendDigests(site);
    expect(subjectsTo(address).slice(10)).toEqual(['Digest of 55 items for moderators']);
    expect(smtp.to(address)[10].text).toContain('And 5 more');
  });
}
