import { uniqueName } from '@moderato/testing';
import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { clientFor, newComment, OPERATOR_TOKEN } from '../support/api';
import { runCommand } from '../support/command';

// The filter is off, so that nothing is ever sent to it.
const siteFile = ({ mode = 'all', key = '$FILTER_KEY' } = {}) => `name: Shop
policy:
  premoderation: { mode: ${mode} }
  filters:
    akismet: { key: ${key}, enabled: false }
`;

export function sitesApply(platform) {
  async function apply(files, args = [], variables = {}) {
    const folder = await mkdtemp(join(platform.data, 'sites-'));
    for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
    const settings = {
      MODERATO_URL: platform.url,
      MODERATO_ADMIN_TOKEN: OPERATOR_TOKEN,
      FILTER_KEY: 'zq-first',
    };
    const { code, stdout, stderr } = await runCommand(['sites', 'apply', folder, ...args], {
      ...settings,
      ...variables,
    });
    return { code, stdout, stderr: stderr.replaceAll(`${folder}/`, '') };
  }
  const siteOf = (slug) => platform.operator.get(`admin/sites/${slug}`);
  const declare = async (...sites) => (await platform.operator.post('admin/sites/apply', { sites })).body;

  it('creates a site that works, and then changes only what differs', async () => {
    const slug = uniqueName('shop');
    const files = (changes?) => ({
      [`${slug}.yaml`]: siteFile(changes),
      'README.md': '# Ours',
      '.draft.yaml': '{',
    });
    const { sites, undeclared } = JSON.parse((await apply(files(), ['--json'])).stdout);
    expect(sites).toMatchObject([{ slug, change: 'created', diff: expect.stringContaining('+name: Shop') }]);
    expect(undeclared).not.toContain(slug);
    const server = clientFor(platform.url, { token: sites[0].keys.api_key });
    expect((await server.post('comments', newComment())).body.status).toBe('held');

    const trial = await apply(files({ mode: 'first_timers' }), ['--dry-run'], { FILTER_KEY: 'zq-second' });
    expect(trial.stdout).toContain('-    mode: all\n+    mode: first_timers\n');
    expect(trial.stdout).toContain('A new secret at /policy/filters/akismet/key\n');
    expect(trial.stdout).toContain('0 to create, 1 to update, 0 unchanged. Nothing was changed.');
    expect(trial.stdout).not.toContain('zq-');

    expect((await apply(files())).stdout).toContain('0 created, 0 updated, 1 unchanged.');
    expect((await siteOf(slug)).body).toMatchObject({ name: 'Shop', policy_version: 1 });
    expect(await platform.tablesWith('zq-first')).toEqual([]);
  });

  it('keeps what is left out, and takes a new secret or a new order of filters for a change', async () => {
    const slug = uniqueName('shop');
    const akismet = (key) => ({ akismet: { key, enabled: false } });
    const changeBy = async (fields) => (await declare({ slug, ...fields })).sites[0].change;
    await declare({
      slug,
      name: 'Shop',
      url: 'https://shop.example',
      policy: { filters: { ...akismet('a'), heuristics: {} } },
    });
    const fetched = (await platform.operator.get(`admin/sites/${slug}/policy`)).body;

    expect(await changeBy({})).toBe('unchanged');
    expect(await changeBy({ policy: fetched })).toBe('unchanged');
    expect(await changeBy({ policy: { filters: { ...akismet('b'), heuristics: {} } } })).toBe('updated');
    expect(
      await changeBy({ url: null, policy: { filters: { heuristics: {}, ...akismet('[secret]') } } }),
    ).toBe('updated');
    expect(await changeBy({ policy: { filters: { heuristics: {}, ...akismet('b') } } })).toBe('unchanged');
    expect((await siteOf(slug)).body).toMatchObject({ name: 'Shop', url: null, policy_version: 3 });
    expect((await declare({ slug }, { slug })).errors).toMatchObject([{ pointer: '/sites/1/slug' }]);
  });

  it('prints no keys when told not to', async () => {
    const { stdout } = await apply({ [`${uniqueName('shop')}.json`]: '{}' }, ['--no-keys']);
    expect(stdout).toContain('1 created');
    expect(stdout).not.toContain('mod_');
  });

  it.each([
    [
      {
        'a.yaml': siteFile({ key: 'zq-literal' }),
        'b.yml': siteFile({ key: '$UNSET_KEY' }),
        'c.yaml': 'name: [',
        'd.yaml': '',
      },
      [
        /^a.yaml:5: .*must not be in the file/,
        /^b.yml:5: .*not set/,
        /^c.yaml: .*line 1/,
        /^d.yaml: expected keys/,
      ],
    ],
    [
      {
        'a.yaml': siteFile({ mode: 'some' }),
        'b.yaml': 'policy:\n  filters:\n    mine: { use: plugin, plugin: absent }',
      },
      [/^a.yaml:3: \/policy\/premoderation\/mode: /, /^b.yaml:3: .*no plugin of this name/],
    ],
    [
      { 'My Blog.yaml': 'name: Blog', 'b.yaml': 'preset: s2' },
      [/^My Blog.yaml: \/slug: /, /^b.yaml:1: \/preset: Unknown key/],
    ],
  ])('applies nothing while a file is wrong, and says where (%#)', async (files, faults) => {
    const good = uniqueName('0good');
    const { code, stdout, stderr } = await apply({ [`${good}.yaml`]: siteFile(), ...files }, ['--json']);
    expect(code).toBe(1);
    expect(stderr.trim().split('\n')).toEqual(
      [...faults, /Nothing was applied/].map((line) => expect.stringMatching(line)),
    );
    expect(JSON.parse(stdout).errors).toHaveLength(faults.length);
    expect(stdout + stderr).not.toContain('zq-');
    expect((await siteOf(good)).status).toBe(404);
  });
}
