import { mkdirSync, readlinkSync, writeFileSync } from 'node:fs';
import { Sandbox } from '../test-support/sandbox';
import { createMissingLinks } from './binaries';

const sandbox = new Sandbox();
afterAll(() => sandbox.close());

test('makes the library links that a skipped install script did not, even twice at once', async () => {
  const link = { source: 'native/lib/libpq.so.5.18', target: 'native/lib/libpq.so.5' };
  mkdirSync(sandbox.path('native', 'lib'), { recursive: true });
  writeFileSync(sandbox.path(link.source), '');
  writeFileSync(sandbox.path('native', 'pg-symlinks.json'), JSON.stringify([link]));

  await Promise.all([createMissingLinks(sandbox.dir), createMissingLinks(sandbox.dir)]);

  expect(readlinkSync(sandbox.path(link.target))).toBe('libpq.so.5.18');
});
