import { findProgram } from '@moderato/local-servers';
import { servers } from '@moderato/testing';
import { AkismetClient } from 'akismet-api';
import { execFile } from 'node:child_process';
import dns from 'node:dns';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { HELD_TEXT, SPAM_TEXT } from '../support/api';
import { BLOG, createBlog } from './blog';

async function outputOf(program, script, args) {
  const options = { env: { ...process.env, no_proxy: '*', PYTHON_AKISMET_TIMEOUT: '20' } };
  return JSON.parse((await promisify(execFile)(program, [join(__dirname, script), ...args], options)).stdout);
}

export function clients(platform) {
  afterEach(() => jest.restoreAllMocks());

  it('serves akismet-api from npm, which puts the key before the host', async () => {
    // In place of a wildcard record.
    const { lookup } = dns;
    jest.spyOn(dns, 'lookup').mockImplementation((_name, ...rest) => lookup('127.0.0.1', ...rest));
    const blog = await createBlog(platform);
    const options = { blog: BLOG, protocol: 'http', host: `localhost:${new URL(platform.url).port}` };
    const client = new AkismetClient({ ...options, key: blog.akismet_key });
    const comment = { ip: '203.0.113.7', name: 'Reader', content: 'Grüße, and thank you.' };

    expect(await client.verifyKey()).toBe(true);
    expect(await client.checkSpam(comment)).toBe(false);
    expect(await client.checkSpam({ ...comment, content: SPAM_TEXT })).toBe(true);
    expect(await client.checkSpam({ ...comment, honeypot: 'filled' })).toBe(true);
    await client.submitSpam(comment);
    await client.submitHam({ ...comment, content: SPAM_TEXT });
    await blog.learns({ spam: 1, ham: 1 });

    const stranger = new AkismetClient({ ...options, key: '0123456789ab' });
    expect(await stranger.verifyKey()).toBe(false);
    await expect(stranger.checkSpam(comment)).rejects.toThrow('Invalid API key');
  });

  (servers.python ? it : it.skip)('serves akismet from PyPI', async () => {
    const blog = await createBlog(platform);
    expect(
      await outputOf(servers.python, 'client.py', [platform.url, blog.akismet_key, SPAM_TEXT]),
    ).toMatchObject({
      checks: ['HAM', 'SPAM', 'SPAM', 'HAM'],
      thanked: [true, true],
      usage: { limit: 'none', throttled: false },
      sites: { total: 1 },
      stranger: false,
    });
    await blog.learns({ spam: 1, ham: 1 });
  });

  (findProgram('php') ? it : it.skip)("takes WordPress's calls through the must-use plugin", async () => {
    const blog = await createBlog(platform);
    expect(await outputOf('php', 'wordpress.php', [platform.url, blog.akismet_key, HELD_TEXT])).toEqual({
      verified: 'valid',
      by_address: 'valid',
      by_host: 'valid',
      ham: ['false', null],
      held: ['true', 'held'],
      elsewhere: [false, false],
    });
    await blog.learns({ spam: 0, ham: 1 });
  });
}
