import { Outbound } from '@moderato/outbound';
import { Environment } from '@moderato/settings';
import { aComment, startAkismet, type AkismetStandIn } from '@moderato/testing';
import { FilterFailure, type FilterContext } from '../chain/filter';
import { aConfig, aContext, byAuthor, failureOf } from '../outside/test-site';
import { akismetFilter } from './akismet.filter';

const KEY = 'a1b2c3d4e5f6';
const comment = byAuthor(
  aComment('Příliš & žluťoučký = 🐎', {
    target: { title: 'Horses', url: 'https://blog.example/horses', published_at: '2025-12-24T10:00:00.000Z' },
  }),
  { email: 'reader@example.org', url: 'https://reader.example', ip: '192.0.2.7', user_agent: 'Browser/1' },
);

let akismet: AkismetStandIn;
let outbound: Outbound;

const filterWith = (config = {}, context: Partial<FilterContext> = {}) =>
  akismetFilter(
    aConfig('akismet', { key: KEY, base_url: akismet.url, timeout_ms: 10_000, ...config }),
    aContext(outbound, context),
  );

beforeEach(async () => {
  akismet = await startAkismet({ key: KEY });
  outbound = new Outbound(new Environment({ MODERATO_ALLOW_PRIVATE_NETWORKS: '127.0.0.1' }));
});

afterEach(() => Promise.all([outbound.close(), akismet.close()]));

describe('a check', () => {
  it.each([
    ['ham', 0, []],
    ['spam', 1, ['akismet_spam']],
    ['blatant', 1, ['akismet_blatant']],
  ] as const)('reports %s', async (status, score, rules) => {
    akismet.answerWith(status);
    const finding = await filterWith().check(comment);
    expect(finding).toMatchObject({ status, score, reference: expect.stringMatching(/^[0-9a-f]{32}$/) });
    expect(finding.hits.map(({ name }) => name)).toEqual(rules);
  });

  it('is disabled without a key, and then not slow', () => {
    const filter = filterWith({ key: null });
    expect([filter.check(comment), filter.isSlow]).toEqual([
      { status: 'disabled', score: 0, hits: [] },
      undefined,
    ]);
  });

  it('sends the comment as it was typed', async () => {
    await filterWith().check(comment);
    expect(akismet.requests[0]?.form).toEqual({
      api_key: KEY,
      blog: 'https://blog.example',
      blog_charset: 'UTF-8',
      user_ip: '192.0.2.7',
      user_agent: 'Browser/1',
      permalink: 'https://blog.example/horses',
      comment_type: 'comment',
      comment_author: 'Reader',
      comment_author_email: 'reader@example.org',
      comment_author_url: 'https://reader.example',
      comment_content: 'Příliš & žluťoučký = 🐎',
      comment_date_gmt: '2026-01-01T00:00:00.000Z',
      comment_post_modified_gmt: '2025-12-24T10:00:00.000Z',
    });
  });

  it('marks a dry run, an edit, a reply and a missing address', async () => {
    const filter = filterWith(
      { blog: 'https://other.example', base_url: `${akismet.url}/proxy/` },
      { isTest: true },
    );
    await filter.check(aComment('Hello', { revision: 2, parent_id: comment.comment_id }));
    expect(akismet.requests[0]).toMatchObject({
      path: '/proxy/1.1/comment-check',
      form: {
        is_test: '1',
        recheck_reason: 'edit',
        comment_type: 'reply',
        user_ip: '127.0.0.1',
        blog: 'https://other.example',
      },
    });
  });

  it('notes a provisional verdict, and drops a reference that holds the key', async () => {
    akismet.answerWith({
      body: 'false',
      headers: { 'x-akismet-recheck-after': '120', 'x-akismet-guid': `00${KEY}` },
    });
    expect(await filterWith().check(comment)).toMatchObject({
      status: 'ham',
      hits: [{ name: 'akismet_provisional' }],
      reference: undefined,
    });
  });

  it.each([
    ['suspended', 'Akismet has suspended the key.'],
    ['invalid', 'Akismet does not accept the key.'],
    ['drop', 'The connection failed (ECONNRESET).'],
    [{ body: 'invalid', headers: { 'x-akismet-alert-code': '10508' } }, "over its Akismet plan's limit"],
    [{ body: 'Missing required field: blog.' }, "the site's URL"],
    [{ body: '' }, 'not one that the Akismet protocol has'],
    [
      { body: `No ${KEY}`, headers: { 'x-akismet-debug-help': KEY } },
      'not one that the Akismet protocol has',
    ],
    [{ body: 'false', headers: { 'x-akismet-error': KEY } }, 'not one that the Akismet protocol has'],
    [{ body: 'false', status: 503 }, 'HTTP 503'],
    [{ body: 'false'.padEnd(20_000) }, 'longer than 16384 bytes'],
  ] as const)('fails on bad answer %#, and does not repeat the key', async (answer, message) => {
    akismet.answerWith(answer);
    const failure = await failureOf(filterWith().check(comment));
    expect(failure).toContain(message);
    expect(failure).not.toContain(KEY);
  });

  it('fails when the time is up', async () => {
    akismet.answerWith('hang');
    expect(await failureOf(filterWith({ timeout_ms: 50 }).check(comment))).toContain(
      'No answer within 50 ms.',
    );
  });

  it("fails without the site's URL", async () => {
    const filter = filterWith({}, { site: { slug: 'blog', url: null } });
    expect(await failureOf(filter.check(comment))).toContain("needs the site's URL");
  });
});

describe('the circuit', () => {
  const failFiveTimes = async (context = {}) => {
    for (let count = 0; count < 5; count++)
      await failureOf(filterWith({ key: 'wrong' }, context).check(comment));
  };

  it("opens across one site's policy versions, and for no other site or endpoint", async () => {
    await failFiveTimes();
    expect(await failureOf(filterWith().check(comment))).toContain('Not asked');
    expect(akismet.requests).toHaveLength(5);
    const others = [
      filterWith({}, { site: { slug: 'shop', url: 'https://shop.example' } }),
      filterWith({ base_url: `${akismet.url}/b` }),
    ];
    for (const filter of others) expect((await filter.check(comment)).status).toBe('ham');
  });

  it('is not opened by dry runs', async () => {
    await failFiveTimes({ isTest: true });
    expect((await filterWith().check(comment)).status).toBe('ham');
  });
});

describe('feedback', () => {
  const send = (config = {}, context = {}) =>
    failureOf(filterWith(config, context).feedback?.(comment, 'spam', undefined));

  it.each(['spam', 'ham'] as const)('of %s repeats what the check sent', async (label) => {
    const filter = filterWith();
    await filter.feedback?.(comment, label, (await filter.check(comment)).reference);
    expect(akismet.requests.map(({ action }) => action)).toEqual(['comment-check', `submit-${label}`]);
    expect(akismet.requests[1]?.form).toEqual(akismet.requests[0]?.form);
  });

  it.each([
    ['invalid', 'Akismet does not accept the key.'],
    ['suspended', 'Akismet does not accept the key.'],
    ['drop', 'The connection failed (ECONNRESET).'],
    ['hang', 'No answer within 1500 ms.'],
    [
      { status: 307, headers: { location: '/1.1/submit-spam' }, body: '' },
      'It answered HTTP 307, and redirects are not followed.',
    ],
  ] as const)('that meets %j has failed, and must not be sent again', async (answer, message) => {
    akismet.answerWith(answer);
    expect(await send({ timeout_ms: answer === 'hang' ? 500 : 10_000 })).toBe(message);
    expect(akismet.requests).toHaveLength(1);
  });

  it('may be sent again if the address is refused or the key cannot be opened', async () => {
    const reveal = () => {
      throw new FilterFailure('Sealed.');
    };
    expect(await send({}, { outbound: new Outbound(new Environment({})) })).toMatch(
      /^Not delivered: .* private/,
    );
    expect(await send({}, { reveal })).toBe('Not delivered: Sealed.');
    expect(akismet.requests).toEqual([]);
  });
});

describe('a key check', () => {
  it('tells a good key from a bad one', async () => {
    expect([await filterWith().verifyKey?.(), await filterWith({ key: 'a/b c' }).verifyKey?.()]).toEqual([
      true,
      false,
    ]);
  });

  it('cannot tell from any other answer', async () => {
    akismet.answerWith({ body: `What is ${KEY}?` });
    expect(await failureOf(filterWith().verifyKey?.())).toBe(
      'Its answer is not one that the Akismet protocol has for success.',
    );
  });

  it('passes the address guard', async () => {
    const filter = filterWith({}, { outbound: new Outbound(new Environment({})) });
    expect(await failureOf(filter.verifyKey?.())).toContain('private or reserved');
    expect(akismet.requests).toEqual([]);
  });
});
