import { eventually } from '@moderato/testing';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createSite, newComment, OPERATOR_TOKEN, problem } from './support/api';
import { runCommand, startInstance, stopAllCommands } from './support/command';
import { onBothTransports } from './support/platform';

const CAPTCHA = join(__dirname, '../../../deploy/plugins/image-captcha.js');
const { codeOf } = jest.requireActual(CAPTCHA);

/** `mine` does as each comment says. `telltale` gives the nonce's secret away, so that a test can solve a captcha. */
const SOURCE = `
  import { appendFileSync } from 'node:fs';
  export default [
    {
      name: 'mine',
      allow: ({ content }) => !content.includes('refuse'),
      moderate: ({ content }) => content.includes('hold'),
      notify: ({ content }) => content.includes('notify'),
      check({ content }, { options, secrets }) {
        if (content.includes('throw')) throw new Error(secrets.key);
        if (content.includes('hang')) return new Promise(() => {});
        if (content.includes('exit')) process.exit(1);
        while (content.includes('loop'));
        return { estimates: options.votes?.[content], reference: 'check-1' };
      },
      feedback({ id }, { label, reference, options, secrets }) {
        appendFileSync(options.file, [id, label, reference, secrets.key].join(' ') + '\\n');
      },
    },
    { name: 'telltale', field: { render: ({ secret }) => ({ label: secret }), verify: ({ answer }) => answer === '' || answer } },
  ];`;

const folder = mkdtempSync(join(tmpdir(), 'moderato-plugins-'));
const MODERATO_PLUGINS = `${join(folder, 'plugins.mjs')}, ${CAPTCHA}`;
const KEY = 'key-for-the-plugin';
const mine = (config = {}) => ({
  filters: { mine: { use: 'plugin', plugin: 'mine', timeout_ms: 5000, secrets: { key: KEY }, ...config } },
});
const origin = 'https://blog.example';
const fields = (...names) => ({
  browser: { origins: [origin] },
  form: { fields: names.map((plugin) => ({ plugin, timeout_ms: 5000 })) },
});
const challengeOf = async (site) =>
  (await site.visitor.get('comments/form?target_type=article&target_id=1', { origin })).body.challenge;

writeFileSync(join(folder, 'plugins.mjs'), SOURCE);
afterAll(async () => {
  await stopAllCommands();
  rmSync(folder, { recursive: true });
});

function plugins(platform) {
  const reportOf = async (site, id) =>
    (await site.admin.get(`admin/comments/${id}/filter-reports`)).body.reports.find(
      ({ filter }) => filter === 'mine',
    );

  it('refuses a policy that names a plugin for what it cannot do', async () => {
    const site = await platform.createSite();
    const policy = { ...mine({ plugin: 'image-captcha' }), ...fields('absent') };
    expect(await site.admin.put(`admin/sites/${site.slug}/policy`, policy)).toMatchObject(
      problem(422, 'invalid_policy', {
        errors: [{ pointer: '/filters/mine/plugin' }, { pointer: '/form/fields/0/plugin' }],
      }),
    );
  });

  it('refuses, holds and publishes', async () => {
    const site = await platform.createSite(mine());
    expect(await site.submit('Please refuse this.')).toMatchObject({ body: { code: 'refused' } });
    expect((await site.submit('Please hold this.')).body).toMatchObject({
      status: 'held',
      spam_rules: ['plugin_held'],
    });
    expect((await site.submit()).body.status).toBe('visible');
  });

  it('mails the staff about the published comment that it picks', async () => {
    const site = await platform.createSite({
      ...mine(),
      notifications: { mail: 'held', moderators: ['staff@blog.example'] },
    });
    await site.submit();
    expect((await site.submit('Please notify them.')).body.status).toBe('visible');
    const mails = () =>
      platform.sql('SELECT state FROM notification.deliveries WHERE site = $1', [site.slug]);
    await eventually(async () => expect(await mails()).toEqual([{ state: 'sent' }]));
  });

  it("votes in Textpattern's evaluator", async () => {
    const votes = {
      Plain: [{}],
      Diluted: [{ certainty: 0.9 }, { certainty: 0.05 }],
      Doubtful: [{ action: 'hold', certainty: 0.6 }],
      Again: [{ action: 'retry', certainty: 1, message: 'Say more.' }],
    };
    const site = await platform.createSite({ preset: 'textpattern', ...mine({ options: { votes } }) });
    const answers = await Promise.all(
      Object.keys(votes).map((text) =>
        site.submit(text, { author: { name: text, email: 'reader@mail.example' } }),
      ),
    );
    expect(answers.map(({ body }) => body)).toMatchObject([
      { status: 'spam' },
      { status: 'visible' },
      { status: 'held' },
      { code: 'retry', detail: 'Say more.' },
    ]);
  });

  it.each([
    ['throw', 'threw an error'],
    ['hang', 'did not answer within 1000 ms'],
    ['loop', 'did not answer within 1000 ms'],
    ['exit', 'was cut short, as its thread exited with code 1'],
  ])('counts a %s as failed, and goes on', async (deed, what) => {
    const site = await platform.createSite(mine({ timeout_ms: 1000, hold_on_failure: true }));
    const { id, status } = (await site.submit(`Now ${deed}, please.`)).body;
    expect([status, await reportOf(site, id)]).toMatchObject([
      'held',
      { status: 'failed', error: `The plugin's check ${what}.` },
    ]);
    expect((await site.submit()).body.status).toBe('visible');
    expect(JSON.stringify(platform.logger.lines)).not.toContain(KEY);
  });

  it('hears a ruling once', async () => {
    const file = join(mkdtempSync(join(folder, 'feedback-')), 'heard');
    const site = await platform.createSite(mine({ options: { file } }));
    const [first, second] = [
      (await site.submit('Please hold one.')).body.id,
      (await site.submit('And hold two.')).body.id,
    ];
    await site.rule(first, { status: 'spam' });
    await site.rule(first, { status: 'spam' });
    await site.rule(second, { status: 'visible' });
    await eventually(async () => {
      expect(readFileSync(file, 'utf8')).toContain(second);
      expect(await platform.sql('SELECT FROM scoring.slow_jobs WHERE site = $1', [site.slug])).toEqual([]);
      expect(readFileSync(file, 'utf8').trim().split('\n').sort()).toEqual(
        [`${first} spam check-1 ${KEY}`, `${second} ham check-1 ${KEY}`].sort(),
      );
    });
  });

  it('takes a visitor through the captcha, with one try for each picture', async () => {
    const site = await platform.createSite(fields('image-captcha', 'telltale'));
    const codeIn = (challenge) => codeOf({ secret: challenge.fields[1].label, options: {} }).toLowerCase();
    const send = ({ nonce }, answer, telltale = '') =>
      site.visitor.post(
        'comments',
        newComment(undefined, { form: { nonce, fields: { 'image-captcha': answer, telltale } } }),
        { origin },
      );

    const missed = await challengeOf(site);
    expect(missed.fields[0]).toEqual({
      name: 'image-captcha',
      label: 'Type the 5 characters in the picture.',
      image: expect.stringMatching(/^data:image\/png;base64,iVBOR/),
    });
    expect((await send(missed, 'wrong')).body).toMatchObject({ code: 'retry', field: 'image-captcha' });
    expect((await send(missed, codeIn(missed))).body.code).toBe('retry');

    const solved = await challengeOf(site);
    expect((await send(solved, codeIn(solved))).body.status).toBe('visible');

    const unchecked = await challengeOf(site);
    expect((await send(unchecked, codeIn(unchecked), 'nonsense')).body.status).toBe('held');
  });
}

onBothTransports(plugins, () => ({ MODERATO_PLUGINS }));

describe('the built command', () => {
  const start = () => ['start', '--data', mkdtempSync(join(folder, 'data-'))];

  it('runs plugins, and stops cleanly', async () => {
    const instance = await startInstance(start(), {
      MODERATO_PLUGINS,
      MODERATO_ADMIN_TOKEN: OPERATOR_TOKEN,
      MODERATO_VERDICT_WAIT_MS: '15000',
    });
    const site = await createSite(instance.url, { ...mine(), ...fields('image-captcha') });
    await eventually(async () => expect((await challengeOf(site)).fields[0].image).toContain('image/png'));
    expect((await site.submit('Please hold this.')).body.spam_rules).toEqual(['plugin_held']);
    expect((await instance.stop()).code).toBe(0);
  }, 240_000);

  it('does not start with a module that it cannot load', async () => {
    const { code, stderr } = await runCommand([...start(), '--port', '0'], {
      MODERATO_PLUGINS: './absent.js',
    });
    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/MODERATO_PLUGINS names \.\/absent\.js, .*\n$/),
    ]);
  }, 240_000);
});
