import { clientFor, problem, ssoToken } from '../support/api';
import { becomes } from './doors';

const THREAD = 'comments?target_type=article&target_id=1';
const inSeconds = (seconds) => Math.floor(Date.now() / 1000) + seconds;

export function singleSignOnCases(platform) {
  let site;
  beforeAll(async () => (site = await platform.createSite()));
  const readWith = (token, slug = site.slug) => clientFor(platform.url, { token, site: slug }).get(THREAD);

  it("takes a new site's tokens at once, on that site alone, and stores its secret sealed", async () => {
    const fresh = await platform.createSite(undefined, { preset: 'balanced' });
    const token = ssoToken(fresh.sso_secret, { sub: 'u1' });
    expect((await readWith(token, fresh.slug)).status).toBe(200);
    expect(await readWith(token)).toMatchObject(problem(401, 'unauthorized'));
    expect((await clientFor(platform.url, { token }).get(THREAD)).body.detail).toContain('?site=');
    expect((await readWith(fresh.sso_secret, fresh.slug)).status).toBe(401);
    expect(await platform.tablesWith(fresh.sso_secret)).toEqual([]);
  });

  it.each([
    [{ exp: inSeconds(-120) }, 'token_expired', /expired/],
    [{ exp: undefined }, 'unauthorized', /"exp" is required/],
    [{ exp: 'tomorrow' }, 'unauthorized', /"exp"/],
    [{ exp: Date.now() }, 'unauthorized', /24 hours/],
    [{ nbf: inSeconds(3600) }, 'unauthorized', /"nbf"/],
    [{ sub: 'anon:1' }, 'unauthorized', /"sub" must not start/],
    [{ name: 'a'.repeat(7000) }, 'unauthorized', /at most 8000/],
  ])('names the fault of token %#', async (claims, code, detail) => {
    expect(await site.signedIn({ sub: 'u1', ...claims }).get(THREAD)).toMatchObject(
      problem(401, code, { detail: expect.stringMatching(detail) }),
    );
  });

  it('refuses a token that is unsigned, signed otherwise or garbled', async () => {
    const signed = (header) => ssoToken(site.sso_secret, { sub: 'u1' }, header);
    const tokens = [
      signed({ alg: 'none' }).replace(/[^.]+$/, ''),
      signed({ alg: 'RS256' }),
      signed({ alg: 'HS256', crit: ['other'] }),
      ssoToken(site.api_key, { sub: 'u1', exp: inSeconds(-120) }),
      'eyJaaaaaaaaaaaaaaa.b.c',
    ];
    for (const token of tokens) expect(await readWith(token)).toMatchObject(problem(401, 'unauthorized'));
  });

  it('rotates and revokes a secret like any key', async () => {
    const keys = `admin/sites/${site.slug}/keys`;
    const readAs = ({ key }) => readWith(ssoToken(key, { sub: 'u1' }));
    const first = (await site.admin.post(keys, { kind: 'sso' })).body;
    const second = (await site.admin.post(`${keys}/${first.id}/rotate`, { grace_seconds: 3600 })).body;
    expect([(await readAs(first)).status, (await readAs(second)).status]).toEqual([200, 200]);

    const third = (await site.admin.post(`${keys}/${second.id}/rotate`, { grace_seconds: 1 })).body;
    await site.admin.delete(`${keys}/${first.id}`);
    await becomes(401, () => readAs(first));
    await becomes(401, () => readAs(second));
    expect((await readAs(third)).status).toBe(200);
    expect(JSON.stringify((await site.admin.get(keys)).body)).not.toMatch(/mod_sso_|sealed/);
  });
}
