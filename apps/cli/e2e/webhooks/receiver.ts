import { eventually, startHttpStandIn } from '@moderato/testing';
import { Webhook } from 'standardwebhooks';

const started = [];

export const closeReceivers = () => Promise.all(started.splice(0).map((receiver) => receiver.close()));
export const verified = (secret, { body, headers }) =>
  new Webhook(secret).verify(body, headers, { jsonParse: true });

/** A webhook of the site, with a server on loopback behind it. */
export async function webhookOn(site, events, { path = '/hook', ...fields } = {}) {
  const receiver = await startHttpStandIn({ read: (request) => request, reply: () => ({ body: 'ok' }) });
  started.push(receiver);
  const created = await site.admin.post('admin/webhooks', { url: receiver.url + path, events, ...fields });
  expect(created.status).toBe(201);
  const at = `admin/webhooks/${created.body.id}`;
  const log = async (query = '') => (await site.admin.get(`${at}/deliveries${query}`)).body.items;
  const until = (read, check) =>
    eventually(async () => {
      const value = await read();
      check(value);
      return value;
    });
  return {
    ...created.body,
    at,
    receiver,
    log,
    received: (count) =>
      until(
        () => receiver.requests,
        (requests) => expect(requests).toHaveLength(count),
      ),
    logged: (deliveries) => until(log, (items) => expect(items).toMatchObject(deliveries)),
  };
}
