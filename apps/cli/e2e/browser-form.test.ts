import { eventually, servers, withPage } from '@moderato/testing';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { newComment, problem, SPAM_TEXT } from './support/api';
import { answersTo, ORIGIN, retry, siteWithForm } from './support/browser-form';
import { onBothTransports } from './support/platform';

const FORM = 'comments/form?target_type=article&target_id=1';
const author = { name: 'Ann', email: 'ann@mail.example' };

const COPY_PLUGIN = `
  const act = (how) => {
    if (how === 'throw') throw new Error('broken');
    return how === 'hang' ? new Promise(() => {}) : undefined;
  };
  export default {
    name: 'copy',
    field: {
      render: ({ secret, options }) => act(options.render) ?? { label: 'Type ' + secret.slice(0, 6) },
      verify: ({ secret, answer, options }) => act(options.verify) ?? answer === secret.slice(0, 6),
    },
  };`;

let pluginFolder;
beforeAll(async () => {
  pluginFolder = await mkdtemp(join(tmpdir(), 'moderato-fields-'));
  await writeFile(join(pluginFolder, 'copy.mjs'), COPY_PLUGIN);
});
afterAll(() => rm(pluginFolder, { recursive: true }));

const outcomesOf = (answers) => answers.map(({ status, body }) => body.step ?? status).sort();
const times = (count, work) => Promise.all(Array.from({ length: count }, (_, at) => work(at)));

function suite(platform) {
  const siteWith = (form, policy) => siteWithForm(platform, { form, ...policy });

  describe('the form', () => {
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
      expect(await site.send(form)).toMatchObject(
        problem(422, 'validation_failed', { errors: [{ pointer }] }),
      );
    });
  });

  describe('a preview', () => {
    it('formats, and neither filters nor stores', async () => {
      const site = await siteWith({}, { thresholds: { reject: 0.5 } });
      const { status, body } = await site.preview({ content: `*Well.* ${SPAM_TEXT}`, author: undefined });
      expect([status, body]).toEqual([
        200,
        { content_html: expect.stringContaining('<em>Well.</em>'), challenge: null },
      ]);
      expect(await site.stored()).toBe(0);
      expect(await site.preview({ content: 'a'.repeat(10_001) })).toMatchObject(
        problem(422, 'validation_failed'),
      );
    });

    it('keeps the puzzles of a nonce that is still good, and replaces one that is spent', async () => {
      const site = await siteWith({ forced_preview: true, question: 'arithmetic', proof_of_work: 50 });
      const answers = await answersTo(await site.challenge());
      const { nonce } = (await site.preview({ form: answers })).body.challenge;
      const again = (await site.preview({ form: { nonce } })).body.challenge;
      expect((await site.send({ ...answers, nonce })).status).toBe(201);
      expect(await site.send({ ...answers, nonce: again.nonce })).toMatchObject(retry('nonce'));
      const fresh = (await site.preview({ form: { nonce } })).body.challenge;
      expect((await site.send(await answersTo(fresh))).status).toBe(201);
    });
  });

  describe('a nonce', () => {
    it('is good for one of many comments at once, and stays spent after a restart', async () => {
      const site = await siteWith({ honeypot: true });
      const [{ nonce }, kept] = [await site.challenge(), await site.challenge()];
      expect(outcomesOf(await times(10, () => site.send({ nonce })))).toEqual([
        201,
        ...Array(9).fill('nonce'),
      ]);

      const stale = randomUUID();
      await platform.sql(`INSERT INTO intake.spent_nonces VALUES ($1, '', now() - interval '1 hour')`, [
        stale,
      ]);
      await platform.restart('intake');
      await eventually(async () =>
        expect(await platform.sql('SELECT FROM intake.spent_nonces WHERE id = $1', [stale])).toEqual([]),
      );
      expect(await site.send({ nonce })).toMatchObject(retry('nonce'));
      expect((await site.send({ nonce: kept.nonce })).status).toBe(201);
    }, 120_000);

    it('is bound to its site and its target', async () => {
      const [site, other] = [await siteWith({ honeypot: true }), await siteWith({ honeypot: true })];
      const { nonce } = await site.challenge();
      expect(await other.send({ nonce })).toMatchObject(retry('nonce'));
      expect(await site.send({ nonce }, { target_id: '2' })).toMatchObject(retry('nonce'));
      expect((await site.send({ nonce })).status).toBe(201);
    });

    it('serves the retries of one request, and no other request with their key', async () => {
      const site = await siteWith({ question: 'arithmetic' });
      const answers = await answersTo(await site.challenge());
      const send = (form, key) => site.send(form, { author }, { 'idempotency-key': key });
      expect(outcomesOf(await times(8, () => send(answers, 'k1')))).toEqual(Array(8).fill(201));
      expect(await send(answers, 'k2')).toMatchObject(retry('nonce'));
      expect(await site.stored()).toBe(1);

      const next = await answersTo(await site.challenge());
      expect(await send({ ...next, answer: 'no' }, 'k3')).toMatchObject(retry('question'));
      expect(await send(next, 'k3')).toMatchObject(retry('nonce'));
    });
  });

  describe('the steps', () => {
    it("take one guess at the site's own question, and never show its answers", async () => {
      const question = { text: 'Which river?', answers: ['Vltava', 'Moldau'] };
      const site = await siteWith({ question }, { rate_limit: { comments_per_minute: 1 } });
      const { body } = await site.openForm();
      const { nonce } = body.challenge;
      expect(body.challenge.question).toBe('Which river?');
      expect(JSON.stringify(body) + Buffer.from(nonce, 'base64url').toString()).not.toMatch(/vltava|moldau/i);
      expect(await site.send({ nonce, answer: 'Elbe' })).toMatchObject(retry('question'));
      expect(await site.send({ nonce, answer: 'Vltava' })).toMatchObject(retry('nonce'));
      expect((await site.send({ nonce: (await site.challenge()).nonce, answer: ' moldau. ' })).status).toBe(
        201,
      );
    });

    it('answer a filled honeypot as they answer a spent nonce', async () => {
      const site = await siteWith({ honeypot: true });
      const { nonce, honeypot } = await site.challenge();
      expect(honeypot).toMatch(/^\w+$/);
      const [trapped, spent] = [await site.send({ nonce, honeypot: 'Hello' }), await site.send({ nonce })];
      expect(spent).toMatchObject(retry('nonce'));
      expect(trapped.body).toEqual(spent.body);
      expect(await site.stored()).toBe(0);
    });

    it('make a quick visitor wait, with the same nonce', async () => {
      const site = await siteWith({ min_seconds: 300 });
      const { nonce, wait_seconds } = await site.challenge();
      expect(wait_seconds).toBeGreaterThan(200);
      expect(await site.send({ nonce })).toMatchObject(
        retry('min_time', { wait_seconds: expect.any(Number) }),
      );
      await site.setPolicy({ browser: { origins: [ORIGIN] }, form: { min_seconds: 1 } });
      await eventually(async () => expect((await site.send({ nonce })).status).toBe(201));
    });

    it('take a proof of work once', async () => {
      const site = await siteWith({ proof_of_work: 200 });
      const [right, other] = await times(2, async () => answersTo(await site.challenge()));
      expect(await site.send({ ...other, proof: other.proof + 1 })).toMatchObject(retry('proof_of_work'));
      expect(await site.send({ nonce: (await site.challenge()).nonce })).toMatchObject(
        retry('proof_of_work'),
      );
      expect(outcomesOf([await site.send(right), await site.send(right)])).toEqual([201, 'nonce']);
    });
  });

  describe("a plugin's field", () => {
    const withField = (options, timeout_ms = 5000) =>
      siteWith({ fields: [{ plugin: 'copy', options, timeout_ms }] });

    it("is checked against its own nonce's secret", async () => {
      const site = await withField({});
      const [first, second] = [await site.challenge(), await site.challenge()];
      expect(first.fields).toEqual([{ name: 'copy', label: expect.stringMatching(/^Type /), image: null }]);
      const fields = { copy: first.fields[0].label.slice(5) };
      expect(await site.send({ nonce: second.nonce, fields })).toMatchObject(
        retry('field', { field: 'copy' }),
      );
      expect(await site.send({ nonce: (await site.challenge()).nonce })).toMatchObject(retry('field'));
      expect((await site.send({ nonce: first.nonce, fields })).body.status).toBe('visible');
    });

    it.each([
      [{ render: 'throw' }, 0],
      [{ verify: 'throw' }, 1],
      [{ verify: 'hang' }, 1],
    ])('holds the comment when it fails with %j', async (options, shown) => {
      const site = await withField(options, 2000);
      const { nonce, fields } = await site.challenge();
      expect(fields).toHaveLength(shown);
      const { body } = await site.send({ nonce });
      expect((await site.server.get(`comments/${body.id}`)).body).toMatchObject({
        status: 'held',
        reasons: expect.arrayContaining([expect.stringContaining('copy')]),
      });
    });
  });

  describe('duplicate refusal', () => {
    const form = { refuse_duplicates: true };
    const TEXT = 'Me too.';

    it('knows an author by name or by id, anywhere on the site and from any time', async () => {
      const site = await siteWith({}, { sections: { article: { form } } });
      await site.submit(TEXT, { target_type: 'event', author: { id: 'u1', name: 'Ann' } });
      expect(await site.submit(' Me\n too. ', { author: { name: 'ANN' } })).toMatchObject(retry('duplicate'));
      expect(await site.submit(TEXT, { author: { id: 'u1', name: 'Bo' } })).toMatchObject(retry('duplicate'));
      const others = [
        site.submit(TEXT, { author: { id: 'u2', name: 'Cy' } }),
        site.submit('Me three.', { author: { id: 'u1', name: 'Ann' } }),
        site.submit(TEXT, { target_type: 'event', author: { name: 'Ann' } }),
        (await siteWith(form)).submit(TEXT, { author: { id: 'u1', name: 'Ann' } }),
      ];
      expect(outcomesOf(await Promise.all(others))).toEqual([201, 201, 201, 201]);
    });

    it.each([
      ['name', (at) => ({ id: `u${at}`, name: 'Ann' })],
      ['id', (at) => ({ id: 'u1', name: `n${at}` })],
    ])('lets one of many at once through, by %s', async (_by, authorAt) => {
      const site = await siteWith(form);
      const answers = await times(10, (at) => site.submit(TEXT, { author: authorAt(at) }));
      expect(outcomesOf(answers)).toEqual([201, ...Array(9).fill('duplicate')]);
    });

    it('is not tripped by a retry', async () => {
      const site = await siteWith(form);
      const send = () => site.submit(TEXT, { author }, { 'idempotency-key': 'k1' });
      expect(outcomesOf([...(await times(8, send)), await send()])).toEqual(Array(9).fill(201));
      expect(await site.stored()).toBe(1);
    });

    it('ignores a rejected comment', async () => {
      const rules = [{ name: 'members', when: 'target.id == "1"', action: 'reject' }];
      const site = await siteWith(form, { rules });
      expect((await site.submit(TEXT, { author })).body).toHaveProperty('comment_id');
      expect((await site.submit(TEXT, { author, target_id: '2' })).status).toBe(201);
    });
  });

  describe('the presets', () => {
    it('s2 wants a name, a valid address and a sum', async () => {
      const site = await siteWithForm(platform, { preset: 's2' });
      const { required, challenge } = (await site.openForm()).body;
      const answers = await answersTo(challenge);
      expect(required).toEqual(['name', 'email']);
      expect(await site.send(answers, { author: { ...author, name: ' ' } })).toMatchObject(retry('name'));
      expect(await site.send(answers, { author: { ...author, email: 'ann' } })).toMatchObject(retry('email'));
      const wrong = { nonce: (await site.challenge()).nonce, answer: '1' };
      expect(await site.send(wrong, { author })).toMatchObject(retry('question'));
      expect(await site.stored()).toBe(0);
      expect((await site.send(answers, { author })).body.status).toBe('visible');
    });

    it('textpattern wants a preview in the last 10 minutes, an address and a new text', async () => {
      const site = await siteWithForm(platform, { preset: 'textpattern' });
      const previewed = async () => (await site.preview()).body.challenge;
      expect(await site.send(undefined, { author })).toMatchObject(retry('preview'));
      expect(await site.send({ nonce: (await site.challenge()).nonce }, { author })).toMatchObject(
        retry('preview'),
      );

      const { nonce, expires_at } = await previewed();
      expect(Math.ceil((Date.parse(expires_at) - Date.now()) / 60_000)).toBe(10);
      expect(await site.send({ nonce })).toMatchObject(retry('email'));
      expect((await site.send({ nonce }, { author })).body.status).toBe('visible');
      expect(await site.send({ nonce }, { author, content: 'More.' })).toMatchObject(retry('nonce'));
      expect(await site.send({ nonce: (await previewed()).nonce }, { author })).toMatchObject(
        retry('duplicate'),
      );
    });
  });

  (servers.browser ? it : it.skip)('lets a person comment from a page on another origin', async () => {
    const html = await readFile(join(__dirname, 'support/form-page.html'));
    const blog = createServer((_request, response) =>
      response.setHeader('content-type', 'text/html').end(html),
    );
    await once(blog.listen(0, '127.0.0.1'), 'listening');
    try {
      const origin = `http://127.0.0.1:${blog.address().port}`;
      const form = { forced_preview: true, question: 'arithmetic', honeypot: true, proof_of_work: 500 };
      const site = await siteWith(form, { browser: { origins: [origin] } });
      await withPage(async (page) => {
        const press = async (name, outcome) => {
          await page.getByRole('button', { name }).click();
          await page.getByRole('status').getByText(outcome).waitFor();
        };
        await page.goto(`${origin}/?api=${platform.url}&site=${site.slug}`);
        const { answer } = await answersTo({ question: await page.getByText('What is').innerText() });
        await page.getByLabel('What is').fill(answer);
        await page.getByLabel('Name').fill('Ann');
        await page.getByLabel('Comment').fill('*Well* said <img src=x>');
        await press('Send', 'Preview the comment');
        await press('Preview', 'previewed');
        expect(await page.locator('article').innerHTML()).toBe(
          '<p><em>Well</em> said &lt;img src=x&gt;</p>\n',
        );
        await press('Send', 'visible');
      });
      expect((await site.thread()).items).toMatchObject([{ user: { name: 'Ann' } }]);
    } finally {
      blog.close();
    }
  });
}

onBothTransports(suite, () => ({ MODERATO_PLUGINS: join(pluginFolder, 'copy.mjs') }));
