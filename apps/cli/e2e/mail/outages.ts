import { eventually } from '@moderato/testing';
import { simpleParser } from 'mailparser';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { HELD_TEXT } from '../support/api';
import { firstMailTo, newAddress, postOffice, smtp, subjectsTo } from './post-office';

export function outages(platform) {
  const { noted, settled } = postOffice(platform);

  it('outlasts a dead mail server and a restart, and drops what was taken down meanwhile', async () => {
    const address = newAddress();
    const site = await platform.createSite(undefined, { moderators: [address] });
    await smtp.stop();
    expect(await site.submit(HELD_TEXT, { author: { name: 'Kept' } })).toMatchObject({
      body: { status: 'held' },
    });
    const { id } = (await site.submit()).body;
    await noted(site);
    await eventually(() => expect(platform.logger.messages).toContain('Cannot send a mail yet'));
    await platform.whileStopped('notification', async () => {
      await site.rule(id, { status: 'hidden' });
      await platform.sql(`UPDATE notification.deliveries SET due_at = now() WHERE site = $1`, [site.slug]);
      await smtp.start();
    });
    await settled(site);
    expect(subjectsTo(address)).toEqual(['Comment by Kept held for moderation']);
  });

  it("sends one site's mail while another's is stuck", async () => {
    const address = newAddress();
    const stuck = await platform.createSite(undefined, {
      moderators: ['a', 'b', 'c'].map((host) => `slow@${host}.example`),
    });
    const site = await platform.createSite(undefined, { moderators: [address] });
    let release;
    smtp.gate = new Promise((resolve) => (release = resolve));
    await Promise.all(Array.from({ length: 8 }, () => stuck.submit()));
    await noted(stuck);
    await site.submit();
    await firstMailTo(address);
    expect(smtp.to('slow@a.example')).toEqual([]);
    release();
    await settled(stuck);
    smtp.received = [];
  });

  it('writes .eml files without a mail server, and prunes them without mailing again', async () => {
    const inFolder = { SMTP_URL: undefined };
    await platform.restart('notification', inFolder);
    const address = newAddress();
    const site = await platform.createSite(undefined, { moderators: [address] });
    const { id } = (await site.submit(HELD_TEXT)).body;
    await settled(site);
    const folder = join(platform.data, 'mail');
    const mail = await simpleParser(await readFile(join(folder, (await readdir(folder))[0])));
    expect([mail.to.text, mail.text]).toEqual([address, expect.stringContaining(HELD_TEXT)]);

    await platform.sql(
      `UPDATE notification.deliveries SET finished_at = now() - interval '31 days' WHERE site = $1`,
      [site.slug],
    );
    await platform.sql(
      `UPDATE notification.quotes SET stored_at = now() - interval '2 hours' WHERE id = $1`,
      [id],
    );
    await platform.restart('notification', inFolder);
    const ours = async () =>
      (await platform.tablesWith(id)).filter((table) => table.startsWith('notification.'));
    await eventually(async () =>
      expect([await ours(), await readdir(folder)]).toEqual([['notification.standings'], []]),
    );

    await platform.publish(...(await site.admin.get(`admin/comments/${id}/timeline`)).body.items);
    await site.rule(id, { status: 'spam' });
    await settled(site);
    expect([await ours(), await readdir(folder)]).toEqual([['notification.standings'], []]);
    await platform.restart('notification');
  });
}
