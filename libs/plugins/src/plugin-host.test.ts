import { Environment, UserError } from '@moderato/settings';
import { eventually } from '@moderato/testing';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { z } from 'zod';
import { PluginHost } from './plugin-host';

const folder = mkdtempSync(join(tmpdir(), 'moderato-plugins-'));
const hosts = [];
let logged = [];
let written = 0;

afterEach(() => Promise.all(hosts.splice(0).map((host) => host.close())));
afterAll(() => rmSync(folder, { recursive: true }));

function moduleOf(source, extension = 'mjs') {
  const path = join(folder, `plugin #${++written}.${extension}`);
  writeFileSync(path, source);
  return path;
}

async function open(entries, settings = {}) {
  logged = [];
  const logger = { warn: (fields, message) => logged.push({ ...fields, message }) };
  const host = await PluginHost.open(
    new Environment({ MODERATO_PLUGINS: entries.join(','), ...settings }),
    logger,
  );
  hosts.push(host);
  return host;
}

const use = (plugin, timeout_ms = 10_000, options = {}) => ({ plugin, options, timeout_ms });

describe('loading', () => {
  it('has nothing when the operator names nothing', async () => {
    const host = await open([]);
    expect([host.names, host.hasFilter('any'), host.hasField('any')]).toEqual([[], false, false]);
    await expect(host.renderField(use('any'), 'secret')).rejects.toThrow('No plugin of this name');
    await expect(host.verifyField(use('any'), 'secret', 'yes')).rejects.toThrow('No plugin of this name');
  });

  it('takes plugins, lists of them, class instances and CommonJS, by absolute or relative path', async () => {
    const host = await open([
      moduleOf(
        `export default [{ name: 'one', allow() {} }, { name: 'two', field: { render() {}, verify() {} } }]`,
      ),
      relative(
        '.',
        moduleOf(`export default new (class { name = 'three'; #is = 3; check() { return this.#is } })()`),
      ),
      moduleOf(`module.exports = { name: 'four', feedback() {} }`, 'cjs'),
    ]);
    expect(host.names.map((name) => [name, host.hasFilter(name), host.hasField(name)])).toEqual([
      ['one', true, false],
      ['two', false, true],
      ['three', true, false],
      ['four', true, false],
    ]);
    expect(await host.call(use('three'), 'check', [], z.unknown())).toBe(3);
  });

  it.each([
    ['export default {', /Unexpected end of input/],
    ['throw new Error("No\\nlicence.")', /: No licence\.$/],
    ['throw null', /null/],
    ['process.exit(3)', /exited with code 3 while loading/],
    ['await new Promise(() => {})', /while loading/],
    ['export const name = "mine"', /default export must be a plugin/],
    ['export default function mine() {}', /default export must be a plugin/],
    ['export default [null]', /default export must be a plugin/],
    ['export default []', /empty list/],
    ['export default { name: "my plugin", check() {} }', /name is a letter/],
    ['export default { name: "mine", chekc() {} }', /mine has none of allow, check/],
    ['export default { name: "mine", allow: true }', /allow of the plugin mine is not a function/],
    ['export default { name: "mine", field: { render() {} } }', /field.verify of the plugin mine is not/],
    ['export default [0, 1].map(() => ({ name: "mine", check() {} }))', /already a plugin named mine/],
  ])('refuses the module `%s` in one line', async (source, expected) => {
    const path = moduleOf(source);
    const error = await open([path]).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UserError);
    expect(error.message).toMatch(expected);
    expect(error.message).toMatch(/^MODERATO_PLUGINS names .*\.mjs, which cannot be used: .*$/);
  });

  it.each([
    ['./absent.js', /Cannot find module/],
    ['moderato-absent-plugin', /Cannot find package/],
    ['yaml', /default export must be a plugin/],
  ])('looks %s up as a file or as a package', (entry, expected) =>
    expect(open([entry])).rejects.toThrow(expected),
  );

  it.each(['for (;;);', 'await new Promise(() => setInterval(() => {}, 10))'])('gives up on `%s`', (source) =>
    expect(open([moduleOf(source)], { MODERATO_PLUGIN_WAIT_MS: '300' })).rejects.toThrow(
      'stuck for 300 ms while loading',
    ),
  );
});

describe('calling', () => {
  const SECRET = 'hunter2-secret';
  const source = `
    let release;
    const deeds = {
      thread: () => process.pid,
      wait: () => new Promise((resolve) => (release = resolve)),
      release: () => release('released'),
      work: () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100),
      throw: (secret) => { throw new TypeError(secret + '\\n    at ' + secret) },
      throwText: (secret) => Promise.reject(secret),
      throwNamed: (secret) => { throw Object.assign(new Error(), { name: secret }) },
      hang: () => new Promise(() => {}),
      loop: () => { for (;;); },
      loopLater: async () => { await new Promise((resolve) => setTimeout(resolve, 10)); for (;;); },
      exit: () => process.exit(7),
      stray: (secret) => void Promise.reject(new Error(secret)),
      strayLater: (secret) => new Promise(() => setTimeout(() => { throw new RangeError(secret) })),
      hoard: () => { for (const all = []; ; ) all.push(new Array(1000).fill(0)) },
      crash: () => { process.kill(process.pid, 'SIGKILL'); for (;;); },
      circle: () => { const circle = {}; return (circle.self = circle) },
      flood: () => 'x'.repeat(5e6),
    };
    export default { name: 'doer', check: (deed, secret) => deeds[deed](secret), feedback: deeds.circle };`;

  async function doer(settings) {
    const path = moduleOf(source);
    const host = await open([path], settings);
    const run = (deed, timeout) => host.call(use('doer', timeout), 'check', [deed, SECRET], z.unknown());
    return { host, path, run };
  }

  it.each([
    ['throw', 'threw an error (TypeError)', true],
    ['throwText', 'threw an error', true],
    ['throwNamed', 'threw an error', true],
    ['circle', 'threw an error (TypeError)', true],
    ['flood', 'gave an answer of more than 500,000 characters', true],
    ['exit', 'was cut short, as its thread exited with code 7', false],
    ['stray', 'was cut short, as its thread left an error unhandled', false],
    ['strayLater', 'was cut short, as its thread left an error (RangeError) unhandled', false],
    ['crash', 'was cut short, as its thread crashed (SIGKILL)', false],
    ['hoard', 'was cut short, as its thread ran out of memory', false],
  ])('fails the call that does %s, and not the next', async (deed, what, keepsThread) => {
    const { run } = await doer({ MODERATO_PLUGIN_MEMORY_MB: '32' });
    const before = await run('thread');
    const failure = await run(deed).catch((error) => error);
    const after = await run('thread');
    expect(failure).toMatchObject({ message: `The plugin's check ${what}.`, wasDelivered: true });
    expect(after === before).toBe(keepsThread);
    expect(JSON.stringify(logged)).not.toContain(SECRET);
  });

  it('logs where a plugin threw', async () => {
    await expect((await doer()).run('throw')).rejects.toThrow();
    expect(logged).toMatchObject([{ plugin: 'doer', at: expect.stringMatching(/\.mjs:8:\d+/) }]);
  });

  it('lets other calls go on beside a promise that never settles', async () => {
    const { run } = await doer();
    const [thread, waiting] = [await run('thread'), run('wait')];
    await expect(run('hang', 50)).rejects.toThrow('did not answer within 50 ms');
    // This outlasts the grace that a stuck thread gets.
    await expect(run('hang', 1500)).rejects.toThrow('did not answer within 1500 ms');
    await run('release');
    expect([await waiting, await run('thread')]).toEqual(['released', thread]);
  });

  it('replaces a thread in an endless loop, and runs the queued calls on the new one', async () => {
    const { run } = await doer();
    const [before, failure, after] = await Promise.all([
      run('thread'),
      run('loop', 50).catch(String),
      run('thread'),
    ]);
    expect(failure).toContain('did not answer within 50 ms');
    expect(after).not.toBe(before);
    await eventually(() => expect(() => process.kill(before, 0)).toThrow('ESRCH'));
  });

  it('finds a loop that starts after an await, with no further call', async () => {
    const { run } = await doer();
    await expect(run('loopLater', 500)).rejects.toThrow('did not answer');
    await eventually(() => expect(logged.at(-1).reason).toContain('stuck'));
    expect(await run('thread')).toEqual(expect.any(Number));
  });

  it("keeps one module's loop from another module", async () => {
    const host = await open([
      moduleOf(source),
      moduleOf(`export default { name: 'other', allow: () => true }`),
    ]);
    const looping = host.call(use('doer', 60_000), 'check', ['loop'], z.unknown()).catch(String);
    expect(await host.call(use('other'), 'allow', [], z.boolean())).toBe(true);
    await host.close();
    expect(await looping).toContain('the service is stopping');
    await expect(host.call(use('other'), 'allow', [], z.boolean())).rejects.toThrow(
      'the service is stopping',
    );
  });

  it('does not charge a call for the time of those ahead of it', async () => {
    const { run } = await doer();
    expect(await Promise.all(Array.from({ length: 15 }, () => run('work', 1000)))).toHaveLength(15);
  });

  it('limits the wait for a turn, and knows that such a call never arrived', async () => {
    const { run } = await doer({ MODERATO_PLUGIN_WAIT_MS: '3000' });
    run('loop', 60_000).catch(() => undefined);
    const message = expect.stringContaining('did not get its turn within 3000 ms');
    await expect(run('thread')).rejects.toMatchObject({ message, wasDelivered: false });
  });

  it('fails while the module is gone, and recovers when it is back', async () => {
    const { run, path } = await doer();
    rmSync(path);
    const message = expect.stringContaining('no longer loads');
    await expect(run('thread')).rejects.toMatchObject({ message, wasDelivered: false });
    writeFileSync(path, source);
    expect(await run('thread')).toEqual(expect.any(Number));
  });

  it('ignores what feedback returns', async () => {
    expect(await (await doer()).host.call(use('doer'), 'feedback', [], z.unknown())).toBeUndefined();
  });
});

describe('form fields', () => {
  const echo = () =>
    open([
      moduleOf(`export default { name: 'echo', field: {
        render: ({ secret, options }) => 'reply' in options ? options.reply : { label: secret },
        verify: ({ secret, answer, options }) => 'reply' in options ? options.reply : answer === secret,
      } }`),
    ]);
  const replying = (reply) => use('echo', 10_000, { reply });

  it("renders and verifies with the nonce's secret", async () => {
    const host = await echo();
    expect(await host.renderField(use('echo'), 'abc')).toEqual({ label: 'abc' });
    expect(await host.verifyField(use('echo'), 'abc', 'abc')).toBe(true);
    expect(await host.verifyField(use('echo'), 'abc', 'abd')).toBe(false);
    expect(await host.verifyField(replying(true), 'abc', 'a'.repeat(1001))).toBe(false);
  });

  it('makes a label one short line', async () => {
    const { label } = await (
      await echo()
    ).renderField(replying({ label: `a\0\n\ud800${'b'.repeat(900)}` }), '');
    expect(label).toBe(`a \ufffd${'b'.repeat(496)}…`);
  });

  it('rejects nonsense', async () => {
    const host = await echo();
    const images = [
      'https://pictures.example/a.png',
      'data:image/svg+xml;base64,AAAA',
      'data:image/png;base64,"><b>',
      `data:image/png;base64,${'A'.repeat(200_000)}`,
    ];
    for (const reply of [
      undefined,
      'text',
      { label: ' ' },
      ...images.map((image) => ({ label: 'a', image })),
    ]) {
      await expect(host.renderField(replying(reply), '')).rejects.toThrow('not valid');
    }
    for (const reply of [null, 'true', 1]) {
      await expect(host.verifyField(replying(reply), '', '')).rejects.toThrow('not valid');
    }
  });
});
