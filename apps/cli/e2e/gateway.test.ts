import { servers, withPage } from '@moderato/testing';
import { randomUUID } from 'node:crypto';
import { system } from './gateway/system';
import { onBothTransports } from './support/platform';

onBothTransports((platform) => {
  system(platform);

  it('routes every documented operation to its owner, and opens no admin route to a key or a stranger', async () => {
    const site = await platform.createSite();
    const { paths } = (await platform.anyone.get('/api/openapi.json')).body;
    const operations = Object.entries(paths).flatMap(([path, item]) =>
      Object.keys(item).map((method) => [method.toUpperCase(), path]),
    );
    expect(operations).toEqual(
      expect.arrayContaining([
        ['POST', '/api/v1/comments'],
        ['POST', '/api/v1/admin/comments/ban'],
      ]),
    );

    for (const [method, template] of operations) {
      const path = template.replace('{slug}', site.slug).replace(/{\w+}/g, randomUUID());
      const { status, body } = await site.admin.call(method, path);
      expect([template, status < 500, body.detail]).toEqual([
        template,
        true,
        expect.not.stringMatching(/no such route/),
      ]);
      if (!path.includes('/admin/')) continue;
      const refusals = [await site.visitor.call(method, path), await site.server.call(method, path)];
      expect([template, ...refusals.map((refusal) => refusal.status)]).toEqual([template, 401, 403]);
    }
  });

  it("shows all services' metrics to the operator alone", async () => {
    const site = await platform.createSite();
    await site.submit();
    expect([
      (await platform.anyone.get('/metrics')).status,
      (await site.server.get('/metrics')).status,
    ]).toEqual([401, 401]);
    expect((await platform.operator.get('/metrics')).body).toMatch(
      /^moderato_verdicts_total\{.*status="visible".*\} [1-9]/m,
    );
    expect((await platform.anyone.get('/metrics.json')).status).toBe(404);
    expect((await platform.anyone.get('/healthz')).status).toBe(200);
  });

  (servers.browser ? it : it.skip)('lets a person submit a comment from the API docs', async () => {
    const site = await platform.createSite();
    await withPage(async (page) => {
      const trouble = [];
      page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
      page.on('request', (request) => request.url().startsWith(platform.url) || trouble.push(request.url()));
      await page.goto(`${platform.url}/api/docs`);
      await page.getByRole('button', { name: 'Authorize', exact: true }).click();
      await page.locator('.auth-container input').first().fill(site.api_key);
      await page.getByRole('button', { name: 'Apply credentials' }).first().click();
      await page.getByRole('button', { name: 'Close' }).first().click();
      await page.getByText('Submit a comment, and get its verdict').click();
      await page.getByRole('button', { name: 'Try it out' }).click();
      await page.getByRole('button', { name: 'Execute' }).click();
      expect(await page.locator('.live-responses-table .microlight').first().innerText()).toContain(
        '"status": "visible"',
      );
      expect(trouble).toEqual([]);
    });
  });
});
