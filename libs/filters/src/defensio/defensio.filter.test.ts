import { Outbound } from '@moderato/outbound';
import { Environment } from '@moderato/settings';
import { aComment, startDefensio, type DefensioStandIn } from '@moderato/testing';
import { aConfig, aContext, byAuthor, failureOf } from '../outside/test-site';
import { defensioFilter } from './defensio.filter';

const KEY = 'key-0123';
const comment = aComment('Hello');
const result = (lines: string) => ({ body: `defensio-result:\n  ${lines.replaceAll('; ', '\n  ')}\n` });

let defensio: DefensioStandIn;
let outbound: Outbound;

const filterWith = (config = {}) =>
  defensioFilter(
    aConfig('defensio', { key: KEY, base_url: defensio.url, timeout_ms: 10_000, ...config }),
    aContext(outbound),
  );

beforeEach(async () => {
  defensio = await startDefensio({ key: KEY });
  outbound = new Outbound(new Environment({ MODERATO_ALLOW_PRIVATE_NETWORKS: '127.0.0.1' }));
});

afterEach(() => Promise.all([outbound.close(), defensio.close()]));

it('sends audit-comment with its dashed fields', async () => {
  const target = { title: null, url: 'https://blog.example/a', published_at: '2025-12-24T10:00:00.000Z' };
  await filterWith().check(
    byAuthor({ ...comment, target, author_id: 'u1' }, { ip: '192.0.2.7', email: 'r@example.org' }),
  );
  expect(defensio.requests[0]?.path).toBe('/blog/1.2/audit-comment/key-0123.yaml');
  expect(defensio.requests[0]?.form).toEqual({
    'owner-url': 'https://blog.example',
    'user-ip': '192.0.2.7',
    'article-date': '2025/12/24',
    'comment-author': 'Reader',
    'comment-type': 'comment',
    'comment-content': 'Hello',
    'comment-author-email': 'r@example.org',
    permalink: 'https://blog.example/a',
    'user-logged-in': 'true',
  });
});

it('fills the required fields for a comment with no name, address or date of publication', async () => {
  expect(await filterWith().check(byAuthor(comment, { name: null }))).toMatchObject({
    status: 'ham',
    score: 0,
    hits: [],
  });
});

it('scores spam as 1, and gives the spaminess in words', async () => {
  defensio.answerWith(result('status: success; spam: true; spaminess: 0.62; signature: 0123e4'));
  expect(await filterWith().check(comment)).toEqual({
    status: 'spam',
    score: 1,
    hits: [
      {
        name: 'defensio_spam',
        weight: 1,
        detail: 'Defensio calls it spam, with a spaminess of 0.62.',
        excerpts: [],
      },
    ],
    reference: 'spam:0123e4',
  });
});

it.each([`x${KEY}`, 'one,two'])('keeps the verdict but not the signature %s', async (signature) => {
  defensio.answerWith(result(`status: success; spam: false; signature: ${signature}`));
  expect(await filterWith().check(comment)).toEqual({ status: 'ham', score: 0, hits: [] });
});

it.each([
  ['nothing', { body: '' }],
  ['a web page', { body: '<html>This domain is for sale</html>' }],
  ['broken YAML', { body: `defensio-result: {${KEY}` }],
  ['no verdict', result('status: success')],
  ['an odd verdict', result('status: success; spam: maybe')],
  ['an alias', result('a: &a false; status: success; spam: *a')],
  ['deep nesting', { body: '['.repeat(1999) }],
  ['too much', result(`status: success; spam: false; message: ${'a'.repeat(2000)}`)],
])('never reads %s as ham', async (_what, answer) => {
  defensio.answerWith(answer);
  expect(await failureOf(filterWith().check(comment))).toBe('Its answer is not a Defensio 1.2 result.');
});

it('fails on a refused key without repeating it, and keeps any key within its place in the path', async () => {
  expect(await failureOf(filterWith({ key: '../a?b' }).check(comment))).toBe(
    'Defensio refused the request, or the key.',
  );
  expect(defensio.requests[0]).toMatchObject({ action: 'audit-comment', key: '../a?b' });
});

it('is disabled without a key', () => {
  expect(filterWith({ key: null }).check(comment)).toMatchObject({ status: 'disabled' });
});

it.each([
  ['ham:s1', 'spam', ['report-false-negatives s1']],
  ['spam:s1', 'ham', ['report-false-positives s1']],
  ['spam:s1', 'spam', []],
  ['ham:s1', 'ham', []],
  [undefined, 'spam', []],
] as const)('after %s, a ruling of %s sends %j', async (reference, label, sent) => {
  await filterWith().feedback?.(comment, label, reference);
  expect(defensio.requests.map(({ action, form }) => `${action} ${form.signatures}`)).toEqual(sent);
});

it('does not count refused feedback as sent, nor as safe to repeat', async () => {
  defensio.answerWith('fail');
  expect(await failureOf(filterWith().feedback?.(comment, 'spam', 'ham:s1'))).toMatch(/^Defensio refused/);
});

it('checks a key', async () => {
  expect([await filterWith().verifyKey?.(), await filterWith({ key: 'wrong' }).verifyKey?.()]).toEqual([
    true,
    false,
  ]);
  defensio.answerWith({ ...result('status: fail'), status: 401 });
  expect(await filterWith().verifyKey?.()).toBe(false);
  defensio.answerWith({ ...result('status: fail'), status: 500 });
  expect(await failureOf(filterWith().verifyKey?.())).toBe('It answered HTTP 500.');
});
