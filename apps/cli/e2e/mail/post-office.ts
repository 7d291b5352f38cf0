import { createEvent } from '@moderato/events';
import { eventually, uniqueName } from '@moderato/testing';
import { randomUUID } from 'node:crypto';
import { MailServer } from '../support/mail-server';

export const smtp = new MailServer();
export const newAddress = () => `${uniqueName('someone')}@mail.example`.replace('_', '-');
export const subjectsTo = (address) =>
  smtp.to(address).map(({ subject }) => subject.replace(/^\[.*?\] /, ''));
export const linkIn = (mail, label) => new RegExp(`^${label}: (http\\S+)$`, 'm').exec(mail.text)?.[1];
export const firstMailTo = (address) =>
  eventually(() => smtp.to(address)[0] ?? Promise.reject(new Error('No mail')));

export async function open(url, init) {
  const response = await fetch(url, { redirect: 'manual', ...init });
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    text: await response.text(),
  };
}

export const press = (url) => open(url, { method: 'POST', body: new URLSearchParams() });

export function postOffice(platform) {
  const none = (query, site) =>
    eventually(async () => expect(await platform.sql(query, [site.slug])).toEqual([]));

  /** The notification service has seen every decision on the site. */
  async function noted(site) {
    await none(
      `SELECT id FROM decision.cases WHERE site = $1 AND status <> 'deleted'
         AND (id, (latest ->> 'revision')::integer, (latest ->> 'sequence')::integer)
           NOT IN (SELECT id, revision, sequence FROM notification.standings)`,
      site,
    );
    await none('SELECT id FROM notification.announcements WHERE site = $1', site);
  }

  /** And all of its mail has gone, except what waits for a digest. */
  async function settled(site) {
    await noted(site);
    await none(
      `SELECT id FROM notification.deliveries WHERE site = $1 AND state = 'due' AND kind <> 'digest'`,
      site,
    );
  }

  async function sendDigests(site) {
    await settled(site);
    const open = `site = $1 AND kind = 'digest' AND state = 'due'`;
    await platform.sql(`UPDATE notification.deliveries SET due_at = now() WHERE ${open}`, [site.slug]);
    await none(`SELECT id FROM notification.deliveries WHERE ${open}`, site);
  }

  /** A staff account, as the sites service announces it. `change` announces its next state. */
  async function staffOn(site, role, mail = 'each') {
    const [id, email] = [randomUUID(), newAddress()];
    let sequence = 0;
    async function change(changes = {}) {
      const data = {
        staff_id: id,
        sequence: ++sequence,
        change: 'joined',
        changed_site: site.slug,
        by: { kind: 'operator', name: 'operator' },
        is_operator: false,
        roles: [{ site: site.slug, role }],
        mail,
        sessions: [],
        personal: { name: 'Staff', email },
        ...changes,
      };
      await platform.publish(createEvent('sites', 'staff.configured', { subject: id, data }));
      const known = `SELECT FROM notification.known_staff JOIN decision.known_staff USING (id, sequence)
                     WHERE id = $1 AND sequence = $2`;
      await eventually(async () => expect(await platform.sql(known, [id, sequence])).toHaveLength(1));
    }
    await change();
    return { id, email, change };
  }

  async function subscriberOn(site, fields = {}) {
    const email = newAddress();
    const request = { target_type: 'article', target_id: '1', email, ...fields };
    expect((await site.server.post('subscriptions', request)).status).toBe(202);
    expect((await press(linkIn(await firstMailTo(email), 'Confirm'))).status).toBe(200);
    smtp.received = smtp.received.filter(({ recipients }) => !recipients.includes(email));
    return email;
  }

  return { noted, settled, sendDigests, staffOn, subscriberOn };
}
