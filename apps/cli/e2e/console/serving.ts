import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { problem } from '../support/api';
import { expectAccessible, operatorAccount, withConsole } from '../support/console';

const AS_PAGE = { accept: 'text/html' };

/** In a process of its own, since the generator and what it imports are ES modules. */
const PRINT_TYPES = `
  import { apiTypesOf } from './apps/cli/bin/api-types.js';
  process.stdout.write(await apiTypesOf(await (await fetch(process.argv[1])).text()));`;

export function serving(platform) {
  it('is typed by the API as it is today; if not, run `npm run generate`', async () => {
    const command = ['--input-type=module', '--eval', PRINT_TYPES, `${platform.url}/api/openapi.json`];
    const { stdout } = await promisify(execFile)(process.execPath, command, { maxBuffer: 10_000_000 });
    expect(await readFile('libs/client/src/api.generated.ts', 'utf8')).toBe(stdout);
  });

  it('gives the page at any of its addresses, under a strict policy with a fresh nonce', async () => {
    const pages = [await platform.anyone.get('/'), await platform.anyone.get('/bans?site=a', AS_PAGE)];
    const nonces = pages.map(({ body }) => /nonce="(.+?)"/.exec(body)[1]);
    expect(nonces[0]).not.toBe(nonces[1]);
    for (const [at, { headers }] of pages.entries()) {
      expect(headers['cache-control']).toBe('no-store');
      expect(headers['content-security-policy']).toContain(`'nonce-${nonces[at]}'`);
      expect(headers['content-security-policy']).not.toMatch(/unsafe|\*/);
    }
  });

  it.each(['/api', '/api/v1/nowhere', '/assets/gone.js'])('answers %s with a problem', async (path) => {
    expect(await platform.anyone.get(path, AS_PAGE)).toMatchObject(problem(404, 'not_found'));
  });

  it.each(['br', 'gzip'])('sends its script as %s, to be kept for good', async (encoding) => {
    const [, script] = /src="(.+?)"/.exec((await platform.anyone.get('/')).body);
    const { headers } = await platform.anyone.get(script, { 'accept-encoding': encoding });
    expect(headers).toMatchObject({
      'content-encoding': encoding,
      'content-type': expect.stringContaining('javascript'),
      'cache-control': expect.stringContaining('immutable'),
      vary: expect.stringMatching(/accept-encoding/i),
    });
  });

  it('says so when an address names no page', async () => {
    await withConsole(
      platform,
      { staff: await operatorAccount(platform), path: '/nowhere' },
      async (page) => {
        await page.getByText('There is no page at this address').waitFor();
        await expectAccessible(page);
      },
    );
  });
}
