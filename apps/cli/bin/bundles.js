import { transformFile } from '@swc/core';
import { build } from 'esbuild';
import { join } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { root } from './checkout.js';
import { CLIENT, clientDeclarations } from './client-bundle.js';
import { WIDGET } from './widget-bundle.js';

/**
 * Nest injects by decorator metadata, which esbuild does not emit.
 * @type {import('esbuild').Plugin}
 */
const compileWithSwc = {
  name: 'swc',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const { code } = await transformFile(path, {
        configFile: join(root, '.swcrc'),
        sourceMaps: 'inline',
        // Else swc writes `let A = class A`, which esbuild makes `A2`, and OpenAPI names schemas by their classes.
        jsc: { keepClassNames: false },
      });
      return { contents: withStableShapes(code), loader: 'js' };
    });
  },
};

/**
 * In Node 20, `{ ...a, b }` gives every object a hidden class of its own, which makes it five times slower to build,
 * and slows all code that meets it. After an empty spread it means the same, and objects share their class.
 * @param {string} code From swc, which breaks the line after the brace of an object, and not of a pattern.
 */
function withStableShapes(code) {
  return code.replace(/\{(?=\n +\.\.\.)/g, '{ ...null,');
}

/** @type {import('esbuild').BuildOptions} */
const FOR_BROWSERS = { target: 'es2022', minify: true, legalComments: 'external' };

/** @type {import('esbuild').BuildOptions[]} */
const BUNDLES = [
  {
    entryPoints: {
      main: 'apps/cli/src/main.ts',
      'filter-thread': 'libs/filters/src/thread/filter-thread.worker.ts',
    },
    outdir: 'dist',
    packages: 'external',
    alias: {
      // A development dependency, so an installed package would not have it.
      diff: './node_modules/diff/libesm/index.js',
      // Whole, they would put every country's telephone numbers into each process.
      'class-validator': './node_modules/class-validator/esm2015/index.js',
      validator: './node_modules/validator',
    },
    // A command loads only its own chunks: `moderato submit` never pays for Nest.
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    sourcemap: true,
    plugins: [compileWithSwc],
  },
  {
    ...FOR_BROWSERS,
    entryPoints: { console: 'apps/console/src/main.tsx' },
    outdir: 'dist/web/console',
    entryNames: '[name]-[hash]',
    // Charts and the editor load with their own pages, so that the queue opens fast.
    splitting: true,
    format: 'esm',
    jsx: 'automatic',
  },
  { ...FOR_BROWSERS, ...WIDGET },
  CLIENT,
];

export async function bundleAll() {
  const results = await Promise.all(
    BUNDLES.map((options) =>
      build({
        absWorkingDir: root,
        tsconfig: 'tsconfig.base.json',
        bundle: true,
        logLevel: 'warning',
        ...options,
        write: false,
      }),
    ),
  );
  const files = results.flatMap(({ outputFiles = [] }) => outputFiles);
  return [
    ...files,
    ...(await clientDeclarations()),
    ...files.filter(({ path }) => /web.console.[^.]+\.(js|css)$/.test(path)).flatMap(compressed),
  ];
}

/**
 * The gateway sends whichever of these the browser takes.
 * @param {import('esbuild').OutputFile} file
 */
function compressed({ path, contents }) {
  const quickly = { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } };
  return [
    { path: `${path}.br`, contents: brotliCompressSync(contents, quickly) },
    { path: `${path}.gz`, contents: gzipSync(contents) },
  ];
}
