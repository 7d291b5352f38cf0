import { eventually } from '@moderato/testing';
import { HELD_TEXT, newComment, problem, SPAM_TEXT } from '../support/api';

export function submitting(platform) {
  it('takes a comment on a site made a moment ago', async () => {
    const site = await platform.createSite(undefined, { preset: 'balanced' });
    expect(await site.submit()).toMatchObject({ status: 201, body: { status: 'visible' } });
  });

  it('answers with the verdict and its reasons', async () => {
    const site = await platform.createSite();
    const [clean, held, spam] = await Promise.all([
      site.submit(),
      site.submit(HELD_TEXT),
      site.submit(SPAM_TEXT),
    ]);
    expect(clean).toMatchObject({ status: 201, body: { status: 'visible', spam_score: 0, spam_rules: [] } });
    expect(spam).toMatchObject({ status: 201, body: { status: 'spam' } });
    expect(held).toMatchObject({ status: 201, body: { status: 'held', spam_score: 0.6 } });
    expect(held.body.reasons).toContain('It has 2 listed keywords.');
    expect((await site.server.get(held.headers.location)).body).toEqual(held.body);
  });

  it('answers 202 at once when asked to, and decides all the same', async () => {
    const site = await platform.createSite();
    const { status, body } = await site.submit(undefined, {}, { prefer: 'respond-async' });
    expect([status, body.status]).toEqual([202, 'pending']);
    await eventually(async () => expect(await site.statusOf(body.id)).toBe('visible'));
  });

  it("lists a target's visible comments in pages, with nothing private", async () => {
    const site = await platform.createSite();
    const author = {
      id: 'u1',
      name: '<b>Me</b>',
      email: 'me@mail.example',
      url: 'javascript:alert(1)',
      ip: '192.0.2.1',
    };
    for (const text of ['one', HELD_TEXT, 'two', SPAM_TEXT, 'three']) await site.submit(text, { author });
    await site.submit('elsewhere', { target_id: '2' });

    const { body } = await site.visitor.get('comments?target_type=article&target_id=1&page_size=2');
    expect(body).toMatchObject({
      total: 3,
      page: 1,
      page_size: 2,
      items: [{ content: 'one' }, { content: 'two' }],
    });
    expect(body.items[0].user).toMatchObject({ id: 'u1', name: '<b>Me</b>', url: null });
    expect(JSON.stringify(body)).not.toMatch(/mail\.example|192\.0\.2|spam_/);
    expect((await site.thread('&page_size=2&page=2')).items).toMatchObject([{ content: 'three' }]);
    expect(await site.thread('&page=9')).toMatchObject({ total: 3, items: [] });
  });

  it('takes a reply only to a comment on the same target', async () => {
    const site = await platform.createSite();
    const parent_id = (await site.submit()).body.id;
    expect(await site.submit('Yes.', { parent_id })).toMatchObject({ status: 201, body: { parent_id } });
    expect(await site.submit('Yes.', { parent_id, target_id: '2' })).toMatchObject(
      problem(422, 'unknown_parent'),
    );
  });

  it('refuses outright above the reject threshold, and remembers that it did', async () => {
    const site = await platform.createSite({ thresholds: { reject: 0.9 } });
    const answer = await site.submit(SPAM_TEXT);
    expect(answer).toMatchObject(problem(422, 'spam'));
    expect(await site.statusOf(answer.body.comment_id)).toBe('rejected');
  });

  describe('with an Idempotency-Key', () => {
    it('stores one comment, however the retries overlap', async () => {
      const site = await platform.createSite({ rate_limit: { comments_per_minute: 2 } });
      const send = (key) =>
        site.server.post('comments', newComment('Once.', { author: { id: 'u1' } }), {
          'idempotency-key': key,
        });
      const answers = [
        ...(await Promise.all(Array.from({ length: 30 }, () => send('k1')))),
        await send('"k1"'),
      ];
      expect(new Set(answers.map(({ status, body }) => `${status} ${body.id}`)).size).toBe(1);
      expect((await site.thread()).total).toBe(1);
      expect((await send('k2')).status).toBe(201);
    });

    it('refuses the key for another request, but not on another site', async () => {
      const [site, other] = [await platform.createSite(), await platform.createSite()];
      const headers = { 'idempotency-key': 'k1' };
      await site.submit('First.', {}, headers);
      expect(await site.submit('Second.', {}, headers)).toMatchObject(problem(422, 'idempotency_key_reused'));
      expect((await other.submit('Second.', {}, headers)).status).toBe(201);
    });
  });

  describe('the rate limit', () => {
    const statusesOf = async (site, authorAt) => {
      const answers = await Promise.all(
        Array.from({ length: 25 }, (_, at) => site.submit('Hi.', { author: authorAt(at) })),
      );
      return answers.map(({ status }) => status).sort();
    };

    it.each([
      ['one author at many addresses', (at) => ({ id: 'u1', ip: `192.0.2.${at}` })],
      ['many authors at one address', (at) => ({ id: `u${at}`, ip: '192.0.2.1' })],
      ['one IPv6 network', (at) => ({ name: `n${at}`, ip: `2001:db8::${at}` })],
      ['one name with nothing else', () => ({ name: 'Me' })],
    ])('lets 20 a minute through for %s', async (_name, authorAt) => {
      expect(await statusesOf(await platform.createSite(), authorAt)).toEqual([
        ...Array(20).fill(201),
        ...Array(5).fill(429),
      ]);
    });

    it.each([
      ["the site's own server", (at) => ({ name: `n${at}` })],
      ['a name that others type too', (at) => ({ name: 'Me', ip: `192.0.2.${at}` })],
    ])('does not count against %s', async (_name, authorAt) => {
      expect(await statusesOf(await platform.createSite(), authorAt)).toEqual(Array(25).fill(201));
    });

    it('follows the policy, and says when to come back', async () => {
      const site = await platform.createSite({ rate_limit: { comments_per_minute: 1 } });
      await site.submit('Hi.', { author: { id: 'u1' } });
      const answer = await site.submit('Hi.', { author: { id: 'u1' } });
      expect(answer).toMatchObject(problem(429, 'rate_limited'));
      expect(answer.headers['retry-after']).toMatch(/^([1-9]|[1-5]\d|60)$/);
    });
  });
}
