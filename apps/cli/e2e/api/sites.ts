import { setUpInstallation } from '@moderato/sites';
import { eventually } from '@moderato/testing';
import { clientFor, newComment, OPERATOR_TOKEN, problem } from '../support/api';

export function sites(platform) {
  const submitWith = async (token) =>
    (await clientFor(platform.url, { token }).post('comments', newComment())).status;

  it('creates a site once, and stores its keys nowhere', async () => {
    const site = await platform.createSite(undefined, {
      name: 'Blog',
      url: 'https://blog.example',
      preset: 'balanced',
    });
    expect(site.akismet_key).toMatch(/^[0-9a-f]{12}$/);
    expect(await submitWith(site.akismet_key)).toBe(401);
    expect(await platform.operator.post('admin/sites', { slug: site.slug })).toMatchObject(
      problem(409, 'site_exists'),
    );
    expect((await platform.operator.get('admin/sites?page_size=100')).body.items).toContainEqual(
      (await platform.operator.get(`admin/sites/${site.slug}`)).body,
    );

    await eventually(async () =>
      expect(await platform.sql('SELECT FROM audit.events WHERE site = $1', [site.slug])).toHaveLength(1),
    );
    const stored = JSON.stringify(
      await Promise.all(
        ['sites.keys', 'sites.operator', 'audit.events'].map((table) => platform.sql(`TABLE ${table}`)),
      ),
    );
    for (const secret of [site.api_key, site.akismet_key, OPERATOR_TOKEN])
      expect(stored).not.toContain(secret);
  });

  it.each([
    { slug: 'Not A Slug' },
    { slug: 'a', preset: 'none' },
    { slug: 'a', url: 'ftp://a.example' },
    { slug: 'a', moderators: ['nobody'] },
  ])('creates no site from %j', async (fields) => {
    expect((await platform.operator.post('admin/sites', fields)).status).toBe(422);
    expect((await platform.operator.get('admin/sites/a')).status).toBe(404);
  });

  it('issues, rotates and revokes keys', async () => {
    const { slug, admin, api_key } = await platform.createSite();
    const keys = `admin/sites/${slug}/keys`;
    const issued = (await admin.post(keys, { name: 'staging' })).body;
    expect(await submitWith(issued.key)).toBe(201);

    const rotated = (await admin.post(`${keys}/${issued.id}/rotate`)).body;
    expect([rotated.name, await submitWith(rotated.key)]).toEqual(['staging', 201]);
    await eventually(async () => expect(await submitWith(issued.key)).toBe(401));
    expect(await admin.post(`${keys}/${issued.id}/rotate`)).toMatchObject(problem(409, 'key_retired'));

    const next = (await admin.post(`${keys}/${rotated.id}/rotate`, { grace_seconds: 3600 })).body;
    expect([await submitWith(next.key), await submitWith(rotated.key)]).toEqual([201, 201]);
    await admin.post(`${keys}/${next.id}/rotate`, { grace_seconds: 1 });
    await admin.delete(`${keys}/${rotated.id}`);
    await eventually(async () =>
      expect([await submitWith(next.key), await submitWith(rotated.key)]).toEqual([401, 401]),
    );
    expect(await submitWith(api_key)).toBe(201);
    expect(JSON.stringify((await admin.get(keys)).body)).not.toContain('mod_key_');
  });

  it('keeps every version of a policy with its author, and applies the newest', async () => {
    const site = await platform.createSite(undefined, { preset: 'balanced' });
    const policy = `admin/sites/${site.slug}/policy`;
    const first = await site.admin.get(policy);
    expect(first).toMatchObject({ body: { version: 1, preset: 'balanced' }, headers: { etag: '"1"' } });
    await site.admin.put(policy, first.body);
    const yaml = { 'content-type': 'application/yaml', 'moderato-actor': 'night shift', 'if-match': '"2"' };
    expect((await site.admin.put(policy, 'premoderation:\n  mode: all\n', yaml)).body).toEqual({
      version: 3,
      premoderation: { mode: 'all' },
    });
    await platform.spread(site.slug);
    expect((await site.submit()).body.status).toBe('held');

    const { items } = (await site.admin.get(`${policy}/versions`)).body;
    expect(items.map(({ version, author }) => [version, author.name])).toEqual([
      [3, 'night shift'],
      [2, 'operator'],
      [1, 'operator'],
    ]);
    expect((await site.admin.get(`${policy}/versions/1`)).body.effective.thresholds.hold).toBe(0.5);
    expect((await site.admin.get(`${policy}/versions/99999999999`)).status).toBe(404);
  });

  it('refuses a bad or outdated policy, and keeps the old one', async () => {
    const { slug, admin } = await platform.createSite(undefined, { preset: 'balanced' });
    const policy = `admin/sites/${slug}/policy`;
    const errors = [{ pointer: '/thresholds/hold' }, { pointer: '/typo' }];
    expect(await admin.put(policy, { thresholds: { hold: 2 }, typo: 1 })).toMatchObject(
      problem(422, 'invalid_policy', { errors }),
    );
    expect(await admin.put(policy, '')).toMatchObject(problem(422, 'invalid_policy'));
    expect(await admin.put(policy, 'a: [', { 'content-type': 'application/yaml' })).toMatchObject(
      problem(400, 'invalid_yaml'),
    );
    expect(await admin.put(policy, 'a: &a [*a]', { 'content-type': 'application/yaml' })).toMatchObject({
      status: 422,
    });
    expect(await admin.put(policy, {}, { 'if-match': '"7"' })).toMatchObject(problem(412, 'stale_version'));
    expect(await admin.put(policy, { typo: 'a'.repeat(3_000_000) })).toMatchObject(
      problem(413, 'body_too_large'),
    );
    expect((await admin.get(policy)).body.version).toBe(1);
  });

  it('takes a policy that is larger than a comment may be', async () => {
    const keywords = Array.from({ length: 1000 }, (_, at) => `${'k'.repeat(90)}${at}`);
    const site = await platform.createSite({ filters: { heuristics: { keywords } } });
    expect((await site.submit(keywords[999])).body.spam_rules).toContain('blacklisted_keyword');
  });

  it("replaces the operator's token with a newly configured one", async () => {
    const statusWith = async (token) =>
      (await clientFor(platform.url, { token }).get('admin/dead-letters')).status;
    await setUpInstallation(
      { ...platform, environment: platform.environment.with({ MODERATO_ADMIN_TOKEN: 'another' }) },
      {},
    );
    expect([await statusWith('another'), await statusWith(OPERATOR_TOKEN)]).toEqual([200, 401]);
    await setUpInstallation(platform, {});
    expect(await statusWith(OPERATOR_TOKEN)).toBe(200);
    await eventually(async () => expect(await statusWith('another')).toBe(401));
  });
}
