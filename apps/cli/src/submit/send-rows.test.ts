import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { CommentRow } from '../comment-files';
import type { Outcome } from './outcome';
import { sendRows, type SendSettings } from './send-rows';

interface Seen {
  path: string;
  headers: IncomingHttpHeaders;
  content?: string;
  author?: object;
}
type Reply = [status: number, body: object, headers?: Record<string, string>] | 'hang up';
type Script = (request: Seen, earlier: Seen[]) => Reply | Promise<Reply>;

const visible = (id = 'id'): Reply => [201, { id, status: 'visible' }];
const pending = (id = 'id'): Reply => [202, { id, status: 'pending' }];
const numbered = (count: number) => Array.from({ length: count }, (_, at) => ({ text: `${at + 1}` }));

let server: Server;
afterEach(() => {
  server.closeAllConnections();
  server.close();
});

async function run(comments: Partial<CommentRow>[], script: Script, settings: Partial<SendSettings> = {}) {
  const requests: Seen[] = [];
  server = createServer(async (request, response) => {
    const body = request.method === 'POST' ? ((await json(request)) as object) : {};
    const seen = { path: request.url ?? '', headers: request.headers, ...body };
    requests.push(seen);
    const reply = await script(seen, requests.slice(0, -1));
    if (reply === 'hang up') request.socket.destroy();
    else response.writeHead(reply[0], reply[2]).end(JSON.stringify(reply[1]));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  async function* rows(): AsyncGenerator<CommentRow> {
    for (const [at, comment] of comments.entries()) {
      yield { kind: 'comment', line: at + 1, text: 'Hi', author: {}, fields: {}, ...comment };
    }
  }
  const outcomes: Outcome[] = [];
  const stop = new AbortController();
  const stoppedAt = await sendRows(rows(), {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    key: 'key',
    target: { type: 'article', id: '1' },
    concurrency: 4,
    waitMs: 5000,
    outageMs: 5000,
    stop,
    onNotice: () => {},
    onProgress: () => {},
    onOutcome: (outcome) => outcomes.push(outcome),
    ...settings,
  });
  const ends = outcomes.map((it) => (it.kind === 'stored' ? it.verdict.status : it.error.code));
  return { requests, outcomes, ends, stoppedAt, fatal: (stop.signal.reason as Error | undefined)?.message };
}

test('reports in file order and keeps to the concurrency', async () => {
  let active = 0;
  let peak = 0;
  const { outcomes } = await run(numbered(20), async ({ content }) => {
    peak = Math.max(peak, ++active);
    await sleep(content === '1' ? 150 : 10);
    active--;
    return visible(content);
  });
  expect(outcomes).toMatchObject(numbered(20).map(({ text }) => ({ line: +text, verdict: { id: text } })));
  expect(peak).toBe(4);
});

test('gives each row without an author a name of its own, and no id', async () => {
  const { requests } = await run([{}, {}, { author: { id: 'u1' } }], () => visible(), { concurrency: 1 });
  const authors = requests.map(({ author }) => author);
  expect(authors).toEqual([{ name: 'Anonymous 1' }, { name: 'Anonymous 2' }, { id: 'u1' }]);
});

test('repeats a row under the same idempotency key after a lost answer and a 503', async () => {
  const replies: Reply[] = [visible(), 'hang up', [503, {}, { 'retry-after': '0' }], visible()];
  const { requests, ends } = await run(numbered(2), (_, earlier) => replies[earlier.length], {
    concurrency: 1,
  });
  const [first, ...second] = requests.map(({ headers }) => headers['idempotency-key']);
  expect(ends).toEqual(['visible', 'visible']);
  expect(second).toEqual([second[0], second[0], second[0]]);
  expect(first).not.toBe(second[0]);
});

test("a rate limit holds up only that author's rows, which keep their order", async () => {
  const author = { name: 'Ann' };
  const startedAt = Date.now();
  const { requests, ends } = await run(
    [{ text: 'a', author }, { text: 'b', author }, { text: 'c' }],
    (_, earlier) =>
      earlier.length === 0 ? [429, { code: 'rate_limited' }, { 'retry-after': '1' }] : visible(),
    { concurrency: 1 },
  );
  expect(requests.map(({ content }) => content)).toEqual(['a', 'c', 'a', 'b']);
  expect(ends).toEqual(['visible', 'visible', 'visible']);
  expect(Date.now() - startedAt).toBeGreaterThan(950);
});

test('tells rejections from refusals, and cleans what it will print', async () => {
  const replies: Reply[] = [
    [403, { code: 'spam', comment_id: 'c1' }],
    [403, { code: 'banned', detail: 'Banned\x1b[2J' }],
    [
      422,
      { code: 'invalid', detail: 'Invalid', errors: [{ pointer: '/author/ip', detail: 'is no address' }] },
    ],
    [429, { code: 'rate_limited' }, { 'retry-after': '86400' }],
  ];
  const comments = [...numbered(4), { text: 'x'.repeat(70_000) }];
  const { outcomes, ends } = await run(comments, ({ content }) => replies[Number(content) - 1]);
  expect(ends).toEqual(['rejected', 'banned', 'invalid', 'rate_limited', 'body_too_large']);
  expect(outcomes.slice(1, 3)).toMatchObject([
    { error: { detail: 'Banned [2J' } },
    { error: { detail: 'Invalid (/author/ip is no address)' } },
  ]);
});

test('polls a pending comment until it is decided', async () => {
  const { requests, ends } = await run([{}], (_, earlier) =>
    earlier.length < 2 ? pending('c1') : [200, { id: 'c1', status: 'held' }],
  );
  expect([ends, requests.at(-1)?.path]).toEqual([['held'], '/api/v1/comments/c1']);
});

test('with scoring stopped, the wait is paid once and not per row', async () => {
  const script: Script = async ({ headers, content }) => {
    if (content && !headers.prefer) await sleep(200);
    return pending();
  };
  const { requests, ends } = await run(numbered(200), script, { waitMs: 100 });
  expect(ends).toEqual(Array(200).fill('pending'));
  expect(requests.filter(({ headers }) => headers.prefer === 'respond-async').length).toBeGreaterThan(150);
});

test.each<[Reply, string]>([
  [[401, { code: 'unauthorized', detail: 'Unknown key.' }], 'refused the key: Unknown key.'],
  [[403, { code: 'forbidden' }], 'refused the key'],
  [[200, { hello: 'world' }], 'does not answer like a Moderato instance'],
  ['hang up', 'Cannot reach'],
])('%j ends the run at once', async (reply, message) => {
  const { fatal, outcomes, stoppedAt, requests } = await run(numbered(500), () => reply);
  expect([fatal, outcomes, stoppedAt]).toEqual([expect.stringContaining(message), [], 1]);
  expect(requests.length).toBeLessThan(30);
});

test('says where it stopped when the instance goes away', async () => {
  const script: Script = ({ content }) => (Number(content) <= 10 ? visible() : 'hang up');
  const { fatal, outcomes, stoppedAt } = await run(numbered(500), script, { outageMs: 300 });
  expect([fatal, outcomes.length, stoppedAt]).toEqual([expect.stringContaining('is unavailable'), 10, 11]);
});

test('a server error that only one row meets costs only that row', async () => {
  const script: Script = ({ content }) => (content === '1' ? [500, { code: 'internal' }] : visible());
  const { ends, stoppedAt } = await run(numbered(3), script, { outageMs: 300 });
  expect([ends, stoppedAt]).toEqual([['internal', 'visible', 'visible'], undefined]);
});
