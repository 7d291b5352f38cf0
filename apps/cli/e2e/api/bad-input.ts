import { randomUUID } from 'node:crypto';
import { clientFor, newComment, problem } from '../support/api';

const BAD_BODIES = [
  ['broken JSON', '{"content": ', 400, 'invalid_json', /not valid JSON/],
  ['bytes that are no UTF-8', Buffer.from('{"content": "\xff"}', 'latin1'), 400, 'invalid_encoding', /UTF-8/],
  ['no body', '', 422, 'validation_failed', /content: is required/],
  ['null', 'null', 422, 'validation_failed', /must be a JSON object/],
  ['a list', [newComment()], 422, 'validation_failed', /must be a JSON object/],
  ['a number for text', newComment(5), 422, 'validation_failed', /content: must be a string/],
  ['an object for text', newComment({ toString: 1 }), 422, 'validation_failed', /content: must be a string/],
  [
    'a list for the author',
    newComment('Hi.', { author: [] }),
    422,
    'validation_failed',
    /author: must be an object/,
  ],
  [
    'a string for the author',
    newComment('Hi.', { author: 'Me' }),
    422,
    'validation_failed',
    /author: must be an object/,
  ],
  [
    'a nameless author',
    newComment('Hi.', { author: { name: ' ' } }),
    422,
    'validation_failed',
    /needs a name or an id/,
  ],
  [
    'a bad address',
    newComment('Hi.', { author: { id: 'u', ip: '1.2.3' } }),
    422,
    'validation_failed',
    /author.ip: must be/,
  ],
  [
    'an unknown field',
    newComment('Hi.', { status: 'visible' }),
    422,
    'validation_failed',
    /status: is not a known field/,
  ],
  ['a NUL', newComment('a\0b'), 422, 'validation_failed', /content: contains a NUL/],
  [
    'a NUL in a name',
    newComment('Hi.', { author: { name: '\0' } }),
    422,
    'validation_failed',
    /author.name: contains a NUL/,
  ],
  ['a lone surrogate', newComment('a\ud83d'), 422, 'validation_failed', /content: contains a lone surrogate/],
  ['blank text', newComment(' \n'), 422, 'validation_failed', /content: must not be empty/],
  ['too long a text', newComment('a'.repeat(10_001)), 422, 'validation_failed', /at most 10,000 characters/],
  [
    'too long a target',
    newComment('Hi.', { target_id: 'a'.repeat(129) }),
    422,
    'validation_failed',
    /at most 128/,
  ],
  ['a parent that is no id', newComment('Hi.', { parent_id: '7' }), 422, 'validation_failed', /parent_id/],
  ['an unknown parent', newComment('Hi.', { parent_id: randomUUID() }), 422, 'unknown_parent', /parent_id/],
  [
    'deep nesting',
    `{"author":${'['.repeat(20_000)}${']'.repeat(20_000)}}`,
    422,
    'validation_failed',
    /nested deeper/,
  ],
  ['a body over 64 kB', newComment('a'.repeat(66_000)), 413, 'body_too_large', /64 kB/],
  ['a body of 5 MB', newComment('a'.repeat(5_000_000)), 413, 'body_too_large', /64 kB/],
];

export function badInput(platform) {
  let site;
  beforeAll(async () => {
    site = await platform.createSite();
  });

  it.each(BAD_BODIES)('names the cause of %s', async (_name, body, status, code, detail) => {
    expect(await site.server.post('comments', body)).toMatchObject(
      problem(status, code, { detail: expect.stringMatching(detail) }),
    );
  });

  it('does no harm to the comments that arrive beside them', async () => {
    const own = await platform.createSite();
    await Promise.all(BAD_BODIES.flatMap(([, body]) => [own.server.post('comments', body), own.submit()]));
    expect((await own.thread()).total).toBe(BAD_BODIES.length);
  });

  it('counts characters, not bytes, and keeps text exactly', async () => {
    for (const content of [
      '😀好'.repeat(5000),
      ' \'); DROP TABLE comments; -- <script>"\\u0000\\\r\n\u2028$1 ',
    ]) {
      const { body } = await site.submit(content);
      expect((await site.server.get(`comments/${body.id}`)).body.content).toBe(content);
      expect((await site.admin.get(`admin/comments/${body.id}`)).body.content).toBe(content);
    }
  });

  it('takes its lengths from the policy', async () => {
    const own = await platform.createSite({ content: { min_length: 6, max_length: 8 } });
    const answers = await Promise.all(
      ['12345', '123456', '12345678', '123456789'].map((text) => own.submit(text)),
    );
    expect(answers.map(({ status }) => status)).toEqual([422, 201, 201, 422]);
  });

  it.each([
    [`comments/${randomUUID()}`, 404, 'not_found'],
    ['comments/42', 404, 'not_found'],
    ['comments/%00', 422, 'validation_failed'],
    ['comments/%E0%A4%A', 400, 'bad_request'],
    [`comments/${'a'.repeat(2000)}`, 414, 'bad_request'],
    ['comments', 422, 'validation_failed'],
    ['comments?target_type=a&target_id=%00', 422, 'validation_failed'],
    ['comments?target_type=a&target_id=1&target_id=2', 422, 'validation_failed'],
    ['comments?target_type=a&target_id=1&page=0', 422, 'validation_failed'],
    ['comments?target_type=a&target_id=1&page=1e99', 422, 'validation_failed'],
    ['comments?target_type=a&target_id=1&page_size=101', 422, 'validation_failed'],
    ['comments/a/b', 404, 'not_found'],
    ['/nowhere', 404, 'not_found'],
  ])('answers GET %# with %2$d', async (path, status, code) => {
    expect(await site.server.get(path)).toMatchObject(problem(status, code));
  });

  it('names a wrong content type and a wrong Idempotency-Key', async () => {
    expect(await site.server.post('comments', 'a=b', { 'content-type': 'text/plain' })).toMatchObject(
      problem(415, 'unsupported_media_type'),
    );
    expect(await site.submit('Hi.', {}, { 'idempotency-key': 'k'.repeat(256) })).toMatchObject(
      problem(422, 'validation_failed'),
    );
  });

  it('parses YAML only where a policy goes, and only for a caller who is let in', async () => {
    const send = (client, path) => client.post(path, ']'.repeat(100), { 'content-type': 'application/yaml' });
    const check = `admin/sites/${site.slug}/policy/check`;
    expect(await send(site.admin, check)).toMatchObject(problem(400, 'invalid_yaml'));
    expect(await send(platform.anyone, check)).toMatchObject(problem(401, 'unauthorized'));
    expect(await send(platform.anyone, 'auth/sign-in')).toMatchObject(problem(415, 'unsupported_media_type'));
  });

  it('has each refusal in the OpenAPI document', async () => {
    const { paths } = (await platform.anyone.get('/api/openapi.json')).body;
    const redrive = ['/api/v1/admin/dead-letters/redrive', 'post'];
    for (const [[path, method], status, answer] of [
      [redrive, 413, await site.admin.post(redrive[0], { consumer: 'a'.repeat(66_000) })],
      [redrive, 415, await site.admin.post(redrive[0], 'a', { 'content-type': 'text/plain' })],
      [['/api/v1/mail-links/{token}', 'get'], 403, await site.admin.get('mail-links/a')],
    ]) {
      expect(answer.status).toBe(status);
      expect(paths[path][method].responses[status].content).toHaveProperty(['application/problem+json']);
    }
  });

  it.each([undefined, 'nonsense', 'mod_key_0000', 'two words'])(
    'answers the token %j with 401',
    async (token) => {
      expect(await clientFor(platform.url, { token }).post('comments', newComment())).toMatchObject(
        problem(401, 'unauthorized'),
      );
    },
  );

  it("keeps a site's comments from every other site", async () => {
    const other = await platform.createSite();
    const { id } = (await site.submit()).body;
    expect(await other.server.get(`comments/${id}`)).toMatchObject(problem(404, 'not_found'));
    expect(await other.server.get(`comments/${id}?site=${site.slug}`)).toMatchObject(
      problem(403, 'forbidden'),
    );
    expect(await other.submit('Yes.', { parent_id: id })).toMatchObject(problem(422, 'unknown_parent'));
    expect(await other.rule(id, { status: 'hidden' })).toMatchObject(problem(404, 'not_found'));
    for (const part of ['', '/timeline', '/filter-reports']) {
      expect(await other.admin.get(`admin/comments/${id}${part}`)).toMatchObject(problem(404, 'not_found'));
    }
    expect([(await other.thread()).total, (await other.admin.get('admin/comments')).body.total]).toEqual([
      0, 0,
    ]);
  });
}
