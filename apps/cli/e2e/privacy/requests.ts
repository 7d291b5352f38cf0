import { eventually } from '@moderato/testing';

export async function ok(request) {
  const { status, body } = await request;
  expect({ status: status < 300 ? 'ok' : status, body }).toMatchObject({ status: 'ok' });
  return body;
}

export function parseExport(text) {
  const lines = text.trim().split('\n').map(JSON.parse);
  const of = (name) =>
    lines.filter(({ service, collection }) => `${service}.${collection}` === name).map(({ data }) => data);
  return { text, person: lines[0], end: lines.at(-1), of };
}

export async function exported(client, name, query = '') {
  return parseExport(await ok(client.post(`admin/audit/people/export${query}`, name)));
}

export function recordOnce(client, { id }, expected) {
  return eventually(async () => {
    const record = await ok(client.get(`admin/audit/erasures/${id}`));
    expect(record).toMatchObject(expected);
    return record;
  }, 90_000);
}

export async function erased(client, name, status = 'complete') {
  return recordOnce(client, await ok(client.post('admin/audit/erasures', name)), { status });
}

export const workOf = (record, name) => record.services.find(({ service }) => service === name);
