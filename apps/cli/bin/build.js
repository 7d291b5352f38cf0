import { transformFile } from '@swc/core';
import { build } from 'esbuild';
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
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
const { outputFiles } = await build({
  write: false,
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
  sourcemap: true,
  plugins: [compileWithSwc],
  logLevel: 'warning',
});

// File by file, so that a command that starts meanwhile never finds half a build.
const dist = join(root, 'dist');
mkdirSync(dist, { recursive: true });
for (const { path, contents } of outputFiles) {
  const unfinished = join(dist, `.${process.pid}`);
  writeFileSync(unfinished, contents);
  renameSync(unfinished, path);
}
for (const name of readdirSync(dist)) {
  const isStale = !name.startsWith('.') && !outputFiles.some(({ path }) => basename(path) === name);
  if (isStale) rmSync(join(dist, name), { force: true });
}
writeFileSync(BUILD_STAMP, sources);
