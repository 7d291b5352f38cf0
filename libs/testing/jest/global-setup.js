import { build } from 'esbuild';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** Jest maps no module names for its global set-up, so that is bundled first. */
export default async function setUp(_globalConfig, { rootDir }) {
  const outfile = join(rootDir, `node_modules/.cache/moderato/test-servers-${process.pid}.cjs`);
  await build({
    absWorkingDir: rootDir,
    entryPoints: ['libs/testing/src/servers/provide.ts'],
    outfile,
    tsconfig: 'tsconfig.base.json',
    bundle: true,
    packages: 'external',
    platform: 'node',
    define: { 'import.meta.url': '__filename' },
  });
  globalThis.stopTestServers = await createRequire(outfile)(outfile).provideTestServers();
}
