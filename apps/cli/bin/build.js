import { transformFile } from '@swc/core';
import { build } from 'esbuild';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD_STAMP, root, sourcesDigest } from './checkout.js';

/**
 * Nest injects by decorator metadata, which esbuild does not emit.
 * @type {import('esbuild').Plugin}
 */
const compileWithSwc = {
  name: 'swc',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const { code } = await transformFile(path, { configFile: join(root, '.swcrc'), sourceMaps: 'inline' });
      return { contents: code, loader: 'js' };
    });
  },
};

const sources = sourcesDigest();
rmSync(join(root, 'dist'), { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints: ['apps/cli/src/main.ts'],
  outdir: 'dist',
  tsconfig: 'tsconfig.base.json',
  bundle: true,
  packages: 'external',
  // A command loads only its own chunks: `moderato submit` never pays for Nest.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  keepNames: true,
  sourcemap: true,
  plugins: [compileWithSwc],
  logLevel: 'warning',
});
writeFileSync(BUILD_STAMP, sources);
