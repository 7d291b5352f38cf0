import { servers, withPage } from '@moderato/testing';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { clientFor, HELD_TEXT, PASSWORD, problem } from '../support/api';

export function cookieCases(platform) {
  let site, admin;
  beforeAll(async () => {
    site = await platform.createSite();
    admin = await site.staff('admin');
  });

  it('takes a change, or a sign-in, only from its own pages', async () => {
    const credentials = { email: admin.email, password: PASSWORD };
    const foreign = { origin: 'http://blog.example' };
    expect(await admin.patch('auth/account', {}, foreign)).toMatchObject(problem(403, 'cross_origin'));
    expect(await platform.anyone.post('auth/sign-in', credentials, foreign)).toMatchObject(
      problem(403, 'cross_origin'),
    );
    expect(await admin.patch('auth/account', {}, { origin: platform.url })).toMatchObject({
      status: 200,
      headers: { 'cache-control': 'no-store' },
    });
  });

  it("counts for nothing on the commenters' routes, alive or ended", async () => {
    const { id } = (await site.submit(HELD_TEXT)).body;
    const ended = clientFor(platform.url, { site: site.slug, headers: { cookie: 'moderato_session=gone' } });
    for (const path of [`comments/${id}`, 'comments?target_type=article&target_id=1']) {
      const { status, body } = await site.visitor.get(path);
      for (const client of [admin, ended]) expect(await client.get(path)).toMatchObject({ status, body });
    }
  });

  (servers.browser ? it : it.skip)(
    'is hidden from scripts, and useless to a page on another port',
    async () => {
      const keys = `${platform.url}/api/v1/admin/sites/${site.slug}/keys`;
      const blog = createServer((_request, response) => response.end('A blog')).listen(0, '127.0.0.1');
      await once(blog, 'listening');
      const post = ([url, options]) =>
        fetch(url, { method: 'POST', ...options }).then(({ status }) => status);
      await withPage(async (page) => {
        await page.goto(`${platform.url}/healthz`);
        const body = JSON.stringify({ email: admin.email, password: PASSWORD });
        await page.evaluate(post, [
          '/api/v1/auth/sign-in',
          { body, headers: { 'content-type': 'application/json' } },
        ]);
        expect([await page.evaluate(post, [keys]), await page.evaluate('document.cookie')]).toEqual([
          201,
          '',
        ]);

        await page.goto(`http://127.0.0.1:${blog.address().port}`);
        const answering = page.waitForResponse(keys);
        await page.evaluate(post, [keys, { mode: 'no-cors', credentials: 'include' }]).catch(() => undefined);
        expect((await answering).status()).toBe(403);
      }).finally(() => blog.close());
    },
  );
}
