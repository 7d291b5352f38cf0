import { times } from '../community/community';
import { newComment, problem } from '../support/api';
import { ORIGIN, retry } from '../support/browser-form';
import { outcomesOf, sitesOn } from './fixtures';

const FORM = 'comments/form?target_type=article&target_id=1';

export function form(platform) {
  const siteWith = sitesOn(platform);

  it('asks nothing by default', async () => {
    const site = await siteWith({});
    const { body, headers } = await site.openForm();
    expect(body).toEqual({
      open: true,
      refusal: null,
      content: { min_length: 1, max_length: 10_000 },
      required: ['name'],
      forced_preview: false,
      subscriptions: true,
      challenge: null,
    });
    expect(headers).toMatchObject({ 'cache-control': 'no-store', 'access-control-allow-origin': ORIGIN });
    expect((await site.send()).status).toBe(201);
  });

  it("follows the target's section, and has no challenge once it is closed", async () => {
    const site = await siteWith({}, { sections: { event: { form: { question: 'arithmetic' } } } });
    expect((await site.openForm('event')).body.challenge.question).toMatch(/^What is \d\d \+ \d\?$/);
    expect(await site.send(undefined, { target_type: 'event' })).toMatchObject(retry('nonce'));
    await site.server.put('targets/event/1', { comments_enabled: false });
    expect((await site.openForm('event')).body).toMatchObject({
      open: false,
      refusal: { code: 'comments_closed' },
      challenge: null,
    });
    expect(await site.preview({ target_type: 'event' })).toMatchObject(problem(403, 'comments_closed'));
  });

  it('is for listed origins only, also on a page that sends just a referrer', async () => {
    const site = await siteWith({});
    const origin = 'https://other.example';
    const refusal = problem(403, 'origin_not_allowed');
    expect(await site.visitor.get(FORM, { origin, referer: ORIGIN })).toMatchObject(refusal);
    expect(await site.visitor.get(FORM)).toMatchObject(refusal);
    expect(await site.visitor.post('comments/preview', newComment(), { origin })).toMatchObject(refusal);
    expect((await site.visitor.get(FORM, { referer: `${ORIGIN}/45` })).status).toBe(200);
  });

  it("takes `self` for the instance's own pages, under any name, and only where it is listed", async () => {
    const [site, other] = [await siteWith({}, { browser: { origins: ['self'] } }), await siteWith({})];
    const pages = [
      { 'sec-fetch-site': 'same-origin' },
      { origin: platform.url },
      { referer: `${platform.url}/demo` },
      { origin: platform.url, 'sec-fetch-site': 'cross-site' },
      { origin: ORIGIN },
      { origin: 'self' },
      {},
    ];
    const answers = await Promise.all(pages.map((headers) => site.visitor.get(FORM, headers)));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 403, 403, 403, 403]);
    expect((await other.visitor.get(FORM, pages[0])).status).toBe(403);
  });

  it("limits a visitor's forms and previews together, but not their comments or the site's key", async () => {
    const site = await siteWith({ requests_per_minute: 2 });
    expect(outcomesOf([await site.openForm(), await site.preview()])).toEqual([200, 200]);
    expect(await site.openForm()).toMatchObject(problem(429, 'rate_limited'));
    expect((await site.preview()).headers).toHaveProperty('retry-after');
    expect((await site.send()).status).toBe(201);
    expect(outcomesOf(await times(3, () => site.server.post('comments/preview', newComment())))).toEqual([
      200, 200, 200,
    ]);
  });

  it("binds the site's key to no step", async () => {
    const steps = { forced_preview: true, question: 'arithmetic', honeypot: true, min_seconds: 300 };
    const site = await siteWith({ ...steps, proof_of_work: 1000, require_name: true, require_email: true });
    expect((await site.submit('Hi.', { author: { id: 'u1' } })).status).toBe(201);
  });

  it.each([
    ['text', '/form'],
    [{ nonce: 7 }, '/form/nonce'],
    [{ proof: '7' }, '/form/proof'],
    [{ fields: ['a'] }, '/form/fields'],
    [{ fields: { copy: {} } }, '/form/fields'],
    [{ captcha: 'a' }, '/form/captcha'],
  ])('refuses the answers %j', async (form, pointer) => {
    const site = await siteWith({ honeypot: true });
    expect(await site.send(form)).toMatchObject(problem(422, 'validation_failed', { errors: [{ pointer }] }));
  });
}
