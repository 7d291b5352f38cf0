import { transformFile } from '@swc/core';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './checkout.js';

const SOURCES = join(root, 'libs/client/src');

/** @type {import('esbuild').BuildOptions} */
export const CLIENT = {
  entryPoints: ['libs/client/src/index.ts'],
  outdir: 'dist/client',
  packages: 'external',
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
};

/** File by file and with no type check, which takes milliseconds. So every export must spell out its type. */
export function clientDeclarations() {
  const names = readdirSync(SOURCES, { recursive: true, encoding: 'utf8' });
  return Promise.all(
    names
      .filter((name) => /(?<!\.test)\.ts$/.test(name))
      .map(async (name) => ({
        path: join(root, 'dist/client', name.replace(/ts$/, 'd.ts')),
        // Under Node's own resolution, an import needs its extension.
        contents: (await declarationsOf(join(SOURCES, name))).replace(/(from ["']\.[^"']+)/g, '$1.js'),
      })),
  );
}

/**
 * @param {string} path
 * @returns {Promise<string>}
 */
async function declarationsOf(path) {
  if (path.endsWith('.generated.ts')) return readFileSync(path, 'utf8');
  const result = await transformFile(path, {
    swcrc: false,
    jsc: { parser: { syntax: 'typescript' }, target: 'es2022', experimental: { emitIsolatedDts: true } },
  });
  return JSON.parse(Reflect.get(result, 'output')).__swc_isolated_declarations__;
}
