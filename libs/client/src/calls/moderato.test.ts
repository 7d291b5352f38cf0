import { startHttpStandIn } from '@moderato/testing';
import { Moderato } from './moderato';

const COMMENT = { target_type: 'article', target_id: '1', content: 'Hello', author: { name: 'Reader' } };
const json = (status, body, headers = {}) => ({ status, headers, body: JSON.stringify(body) });
const refusal = (status, code, headers?) => json(status, { status, code, detail: 'Why.' }, headers);
const STORED = json(201, { id: 'c1', status: 'visible' });

let server;
beforeEach(async () => {
  server = await startHttpStandIn({
    read: (request) => ({ ...request, at: Date.now() }),
    reply: () => STORED,
  });
});
afterEach(() => server.close());

function clientThatMeets(answers, options = { maxWaitMs: 1 }) {
  server.answerWith(() => answers.shift());
  return new Moderato({ url: server.url, key: 'mod_key_1', ...options });
}
const keysSent = () => server.requests.map(({ headers }) => headers['idempotency-key']);

it('sends one key and one body through a dropped connection, a proxy’s error page and an outage', async () => {
  const failures = ['drop', { status: 502, body: '<h1>Bad Gateway</h1>' }, refusal(503, 'unavailable')];
  expect(await clientThatMeets(failures).submit(COMMENT)).toEqual({ id: 'c1', status: 'visible' });
  expect(server.requests.map(({ body }) => JSON.parse(body))).toEqual(Array(4).fill(COMMENT));
  expect(keysSent()).toEqual(Array(4).fill(expect.stringMatching(/^[\da-f-]{36}$/)));
  expect(new Set(keysSent()).size).toBe(1);
});

it('gives each comment a key of its own, unless the caller has one', async () => {
  const client = clientThatMeets([]);
  for (const idempotencyKey of [undefined, undefined, 'form-7'])
    await client.submit(COMMENT, { idempotencyKey });
  expect(new Set(keysSent()).size).toBe(3);
  expect(keysSent()[2]).toBe('form-7');
});

it('waits for as long as Retry-After says', async () => {
  await clientThatMeets([refusal(429, 'rate_limited', { 'retry-after': '1' })], {}).submit(COMMENT);
  expect(server.requests[1].at - server.requests[0].at).toBeGreaterThan(990);
});

it.each([
  ['seconds', () => '60'],
  ['a date', () => new Date(Date.now() + 60_000).toUTCString()],
])('leaves a long wait, given as %s, to the caller', async (_, header) => {
  const client = clientThatMeets([refusal(429, 'rate_limited', { 'retry-after': header() })], {});
  const error = await client.submit(COMMENT).catch((thrown) => thrown);
  expect(error).toMatchObject({ name: 'ModeratoError', status: 429, code: 'rate_limited' });
  expect(error.retryAfterSeconds).toBeGreaterThan(30);
  expect(server.requests).toHaveLength(1);
});

it.each([
  [refusal(403, 'banned'), { status: 403, code: 'banned', message: 'Why.' }, 1],
  [refusal(503, 'unavailable'), { status: 503, code: 'unavailable' }, 4],
  ['drop', { status: 0, code: 'unavailable', message: expect.stringContaining('Cannot reach') }, 4],
  [{ status: 404, body: 'No page' }, { status: 404, code: 'unavailable' }, 1],
  [
    { status: 200, body: '<p>Welcome' },
    { code: 'unavailable', message: expect.stringContaining('not JSON') },
    1,
  ],
])('after %j throws %j', async (answer, error, tries) => {
  await expect(clientThatMeets(Array(9).fill(answer)).submit(COMMENT)).rejects.toMatchObject(error);
  expect(server.requests).toHaveLength(tries);
});

it('gives up on a server that says nothing', async () => {
  const client = clientThatMeets(['hang'], { timeoutMs: 50, retries: 0 });
  await expect(client.submit(COMMENT)).rejects.toThrow('no answer in 50 ms');
});

it('does not repeat a POST that has no key, since it may have been done', async () => {
  const { api } = clientThatMeets([refusal(503, 'unavailable')]);
  const { error } = await api.POST('/api/v1/comments/{id}/report', {
    params: { path: { id: 'c1' } },
    body: {},
  });
  expect(error).toMatchObject({ code: 'unavailable' });
  expect(server.requests).toHaveLength(1);
});

it('stops when its signal says so', async () => {
  const stop = new AbortController();
  server.answerWith(() => (stop.abort(new Error('Enough')), 'hang'));
  const client = new Moderato({ url: server.url, key: 'mod_key_1' });
  await expect(client.submit(COMMENT, { signal: stop.signal })).rejects.toThrow('Enough');
  expect(server.requests).toHaveLength(1);
});

it.each([
  [{ url: undefined, key: 'k' }, '"url"'],
  [{ url: 'comments.example', key: 'k' }, '"url"'],
  [{ url: 'https://comments.example', key: undefined }, '"key"'],
])('refuses the options %j', (options, cause) => {
  expect(() => new Moderato(options)).toThrow(cause);
});
