import { MailLinks } from '@moderato/mail-links';
import { eventually, servers, withPage } from '@moderato/testing';
import { HELD_TEXT } from '../support/api';
import { firstMailTo, linkIn, open, postOffice, press, smtp } from './post-office';

export function mailLinks(platform) {
  const { staffOn } = postOffice(platform);

  async function heldComment(content = HELD_TEXT) {
    const site = await platform.createSite();
    const moderator = await staffOn(site, 'moderator');
    const { id } = (await site.submit(content, { author: { id: 'u1' } })).body;
    const mail = await firstMailTo(moderator.email);
    const read = async () => (await site.admin.get(`admin/comments/${id}`)).body;
    return {
      site,
      id,
      moderator,
      read,
      approve: linkIn(mail, 'Approve'),
      spam: linkIn(mail, 'Mark as spam'),
    };
  }

  it("rule on a POST alone, in their recipient's name, and once", async () => {
    const { moderator, read, approve, spam } = await heldComment();
    const scanned = await Promise.all([open(approve), open(spam), open(approve, { method: 'HEAD' })]);
    expect(scanned.map(({ status }) => status)).toEqual([200, 200, 200]);
    expect(scanned[0].headers['content-security-policy']).toContain("default-src 'none'");
    expect((await read()).status).toBe('held');

    expect((await press(spam)).status).toBe(200);
    expect(await press(approve)).toMatchObject({
      status: 409,
      text: expect.stringContaining('now marked as spam'),
    });
    expect(await read()).toMatchObject({ status: 'spam', decided_by: { kind: 'staff', id: moderator.id } });
  });

  it('do not cover an edit, which brings links of its own, nor a deleted comment', async () => {
    const { site, id, moderator, read, approve } = await heldComment();
    await site.server.put(`comments/${id}?user_id=u1`, { content: `${HELD_TEXT}/changed` });
    const edited = await eventually(() => linkIn(smtp.to(moderator.email)[1], 'Approve'));
    expect(await press(approve)).toMatchObject({ status: 409, text: expect.stringContaining('edited') });
    expect([(await read()).status, (await open(edited)).status]).toEqual(['held', 200]);
    await site.server.delete(`comments/${id}?user_id=u1`);
    await eventually(async () => expect((await open(edited)).status).toBe(410));
  });

  it('let one of two presses at once through', async () => {
    const { read, approve, spam } = await heldComment();
    const answers = await Promise.all([press(approve), press(spam)]);
    expect([answers.map(({ status }) => status).sort(), (await read()).sequence]).toEqual([[200, 409], 4]);
  });

  it('change nothing and show nothing when forged, expired, or held by someone who has left', async () => {
    const { site, id, moderator, read, approve, spam } = await heldComment();
    const forged = approve.replace(/[^.]+$/, spam.split('.').at(-1));
    const link = { site: site.slug, id, revision: 1, sequence: 3, action: 'approve' };
    const links = new MailLinks(platform.environment);
    const token = await links.signer.sign({ ...(await links.read(approve.split('/').at(-1))) }, -1);
    const expired = approve.replace(/[^/]+$/, token);
    const foreign = await links.urlFor('stranger@mail.example', link);
    await moderator.change({ roles: [{ site: site.slug, role: 'auditor' }] });

    for (const [url, status] of [
      [forged, 404],
      [expired, 404],
      [foreign, 403],
      [approve, 403],
    ]) {
      const refusal = { status, text: expect.not.stringContaining('casino') };
      expect([await open(url), await press(url)]).toMatchObject([refusal, refusal]);
    }
    expect((await read()).status).toBe('held');
  });

  (servers.browser ? it : it.skip)('show markup as text, and approve with a click', async () => {
    const { site, id, approve } = await heldComment(`${HELD_TEXT} </blockquote><script>alert(1)</script>`);
    await withPage(async (page) => {
      const trouble = [];
      page.on('console', (message) => message.text().includes('Policy') && trouble.push(message.text()));
      await page.goto(approve);
      expect(await page.locator('blockquote').innerText()).toContain('<script>alert(1)</script>');
      await page.getByRole('button', { name: 'Approve' }).click();
      await page.getByRole('heading', { name: 'The comment is published' }).waitFor();
      expect(trouble).toEqual([]);
    });
    await eventually(async () => expect(await site.statusOf(id)).toBe('visible'));
  });
}
