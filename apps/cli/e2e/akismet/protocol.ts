import { eventually } from '@moderato/testing';
import iconv from 'iconv-lite';
import { problem } from '../support/api';
import { BLOG, createBlog, FORM, NO_ANSWER, remark } from './blog';

const escaped = (bytes) => [...bytes].map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');

export function protocol(platform) {
  let blog;
  beforeAll(async () => (blog = await createBlog(platform)));
  const latest = async () => (await blog.stored()).at(-1);

  it('takes the key as `key` or as `api_key`, in that order', async () => {
    const key = blog.akismet_key;
    const verify = async (form) => (await blog.post('1.1/verify-key', form)).body;
    expect(await verify(`key=${key.toUpperCase()}`)).toBe('valid');
    expect(await verify(`api_key=${key}`)).toBe('valid');
    expect(await verify(`key=&api_key=${key}`)).toBe('invalid');
    expect(await verify(`key=0123456789ab&api_key=${key}`)).toBe('invalid');
    expect(await verify(`key=${blog.api_key}`)).toBe('invalid');
  });

  it('opens nothing else with that key, and nothing once it is revoked', async () => {
    const keys = `admin/sites/${blog.slug}/keys`;
    const { id, key: secret } = (await blog.admin.post(keys, { kind: 'akismet' })).body;
    expect((await blog.check({ api_key: secret })).body).toBe('false');
    const bearer = { authorization: `Bearer ${secret}` };
    expect((await platform.anyone.get('comments/me', bearer)).status).toBe(401);
    await blog.admin.delete(`${keys}/${id}`);
    await eventually(async () => expect((await blog.check({ api_key: secret })).body).toBe('invalid'));
  });

  it('stops guesses, and goes on serving a key that is in use at their address', async () => {
    const [from, other] = [{ 'x-forwarded-for': '198.51.100.9' }, await createBlog(platform)];
    const verify = (key) => blog.call('1.1/verify-key', { key }, from);
    await verify(blog.akismet_key);
    const guesses = await Promise.all(Array.from({ length: 20 }, (_, at) => verify(String(1e11 + at))));
    expect(guesses.map(({ body }) => body)).toEqual(Array(20).fill('invalid'));
    expect(await verify(other.akismet_key)).toMatchObject(NO_ANSWER);
    expect((await verify(blog.akismet_key)).body).toBe('valid');
  });

  it.each([
    [{ api_key: '' }, 'invalid'],
    [{ blog: '' }, 'Missing required field: blog.'],
    [{ blog: 'blog.example' }, 'Invalid required field: blog. Must be a full URL.'],
  ])('answers %j with a 200 that explains', async (fields, body) => {
    const headers = { 'x-akismet-debug-help': expect.any(String), 'x-akismet-guid': expect.any(String) };
    for (const call of ['comment-check', 'submit-spam', 'submit-ham']) {
      expect(await blog.call(`1.1/${call}`, fields)).toMatchObject({ status: 200, body, headers });
    }
  });

  it('refuses a GET, an unknown call and a body over 1 MB, and lets no form into the other routes', async () => {
    const refusal = { status: 405, body: 'POST request required.', headers: { allow: 'POST' } };
    expect(await platform.anyone.get('/1.1/comment-check')).toMatchObject(refusal);
    expect(await blog.call('1.1/constructor')).toMatchObject(problem(404, 'not_found'));
    expect(await blog.check({ POST_file: 'x'.repeat(2 ** 20) })).toMatchObject(
      problem(413, 'body_too_large'),
    );
    expect((await blog.server.post('comments', 'content=Hello', FORM)).status).toBe(415);
  });

  it.each([
    ['windows-1251', 'Привет, мир', '&blog_charset=windows-1251', ''],
    ['shift_jis', 'こんにちは', '', '; charset=Shift_JIS'],
    ['windows-1252', '“Grüße” für 5 €', '&blog_charset=ISO-8859-1', ''],
    ['windows-1252', 'Très bien', '&blog_charset=unheard-of', ''],
    ['utf-8', 'Grüße 👋', '&blog_charset=ISO-8859-1', ''],
  ])('reads %s: %s', async (charset, text, field, suffix) => {
    const form = `${blog.formOf({})}&comment_content=${escaped(iconv.encode(text, charset))}${field}`;
    await blog.post('1.1/comment-check', form, { 'content-type': FORM['content-type'] + suffix });
    expect((await latest()).content).toBe(text);
  });

  it('reads a multipart form', async () => {
    const body = new FormData();
    for (const [name, value] of new URLSearchParams(blog.formOf(remark('Schöne Grüße'))))
      body.set(name, value);
    expect(await (await fetch(`${platform.url}/1.1/comment-check`, { method: 'POST', body })).text()).toBe(
      'false',
    );
    expect((await latest()).content).toBe('Schöne Grüße');
  });

  it('judges what it can of a sloppy form', async () => {
    const context = 'comment_context=a&comment_context=b&comment_context[]=c&comment_context%5B0%5D=d';
    const fields = remark(undefined, {
      user_ip: 'ip',
      comment_author: 'n'.repeat(300),
      comment_date_gmt: 'today',
    });
    const form = `${blog.formOf(fields)}&${context}&&__proto__=1&comment_content=100%+sure%00=yes`;
    expect((await blog.post('1.1/comment-check', form)).body).toBe('false');
    expect(await latest()).toMatchObject({
      content: '100% sure\uFFFD=yes',
      author: { name: `${'n'.repeat(199)}…`, ip: null, user_agent: null },
    });
  });

  it("keeps none of a form's other fields, the visitor's headers or the callback", async () => {
    const extras = { POST_card: 'zq-private', HTTP_X_TOKEN: 'zq-private', callback: `${BLOG}/zq-private` };
    expect((await blog.check(remark(undefined, extras))).body).toBe('false');
    expect(await platform.tablesWith('zq-private')).toEqual([]);
  });

  it('tells WordPress what its settings page needs', async () => {
    expect(JSON.parse((await blog.call('1.1/get-subscription')).body)).toMatchObject({ status: 'active' });
    expect((await blog.call('1.1/token')).body).toBe('');
    expect((await blog.call('1.1/deactivate')).body).toBe('deactivated');
    expect((await blog.call('1.1/verify-key')).body).toBe('valid');
  });

  it('counts the answers of each blog, for GET and POST alike', async () => {
    const own = await createBlog(platform);
    const shop = { blog: 'http://shop.example/a,b/' };
    for (const fields of [{}, {}, shop, { is_test: '1' }]) await own.check(remark(undefined, fields));
    await own.check({ comment_author: 'viagra-test-123' });
    await own.report('spam', remark(undefined, shop));
    const read = async (path, fields?) => JSON.parse((await own.call(path, fields)).body);
    const counts = { spam: 1, ham: 3, missed_spam: 1, false_positives: 0, accuracy: '75.00' };
    await eventually(async () =>
      expect(await read('1.1/get-stats', { from: '60-days' })).toMatchObject(counts),
    );

    const limit = await platform.anyone.get(`/1.2/usage-limit?api_key=${own.akismet_key}`);
    expect(JSON.parse(limit.body)).toEqual({ limit: 'none', usage: 4, percentage: 0, throttled: false });
    const month = new Date().toISOString().slice(0, 7);
    const row = {
      site: 'blog.example',
      api_calls: '3',
      spam: '1',
      ham: '2',
      missed_spam: '0',
      false_positives: '0',
    };
    const first = { [month]: [{ ...row, is_revoked: false }], limit: 1, offset: 0, total: 2 };
    expect(await read('1.2/key-sites', { limit: 1 })).toEqual(first);
    expect((await read('1.2/key-sites', { order: 'missed_spam' }))[month][0].site).toBe('shop.example/a,b');
    expect(await read('1.2/key-sites', { month: '2020-01' })).toMatchObject({ '2020-01': [], total: 0 });
    expect(
      (await own.call('1.2/key-sites', { format: 'csv', filter: 'SHOP' })).body.split('\n').slice(1),
    ).toEqual([
      'Site,Total API Calls,Spam,Ham,Missed Spam,False Positives,Is Revoked',
      '"shop.example/a,b",1,0,1,1,0,false',
    ]);
    expect((await own.call('1.2/key-sites', { month: 'May' })).body).toBe('Invalid field: month.');
  });
}
