import { eventually, uniqueName } from '@moderato/testing';
import { simpleParser } from 'mailparser';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { HELD_TEXT, SPAM_TEXT } from './support/api';
import { MailServer } from './support/mail-server';
import { onBothTransports } from './support/platform';

const smtp = new MailServer();
const newAddress = () => `${uniqueName('moderator')}@blog.example`;

beforeAll(() => smtp.start());
afterAll(() => smtp.stop());

onBothTransports(
  (platform) => {
    it('mails each moderator about a held comment, and about no other', async () => {
      const moderators = [newAddress(), 'gone@blog.example', newAddress()];
      const site = await platform.createSite(undefined, { name: 'Blog', moderators });
      await Promise.all([site.submit(), site.submit(SPAM_TEXT)]);
      const name = 'Žofie\r\nBcc: stranger@mail.example';
      const { id } = (await site.submit(`${HELD_TEXT}\n.\nTo publish it:`, { author: { name } })).body;

      const states = 'SELECT state FROM notification.deliveries WHERE site = $1 ORDER BY state';
      await eventually(async () =>
        expect(await platform.sql(states, [site.slug])).toEqual(
          ['refused', 'sent', 'sent'].map((state) => ({ state })),
        ),
      );
      const [mail] = smtp.to(moderators[0]);
      expect(mail.recipients).toEqual([moderators[0]]);
      expect(mail.subject).toBe('[Blog] Comment by Žofie Bcc: stranger@mail.example held for moderation');
      expect(mail.text).toContain(`> ${HELD_TEXT}\n> .\n> To publish it:`);
      expect(mail.text).toContain(`/api/v1/admin/comments/${id}/status`);
      expect(smtp.to(moderators[2])).toHaveLength(1);
    });

    it('decides while the mail server is down, and sends the mail when it is back', async () => {
      const address = newAddress();
      const site = await platform.createSite(undefined, { moderators: [address] });
      await smtp.stop();
      expect(await site.submit(HELD_TEXT)).toMatchObject({ status: 201, body: { status: 'held' } });
      await eventually(() => expect(platform.logger.messages).toContain('Cannot send a mail yet'));
      await platform.whileStopped('notification', () => smtp.start());
      await eventually(() => expect(smtp.to(address)).toHaveLength(1));
    });

    it('writes .eml files when there is no mail server', async () => {
      await platform.restart('notification', { SMTP_URL: undefined });
      const address = newAddress();
      await (await platform.createSite(undefined, { moderators: [address] })).submit(HELD_TEXT);
      const folder = join(platform.data, 'mail');
      await eventually(async () => expect(await readdir(folder)).toEqual([expect.stringMatching(/\.eml$/)]));
      const mail = await simpleParser(await readFile(join(folder, (await readdir(folder))[0])));
      expect([mail.to.text, mail.text]).toEqual([address, expect.stringContaining(HELD_TEXT)]);
      await platform.restart('notification');
    });
  },
  () => ({ SMTP_URL: smtp.url }),
);
