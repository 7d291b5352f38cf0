import { minify } from '@swc/core';
import { build } from 'esbuild';
import { Buffer } from 'node:buffer';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './checkout.js';

/**
 * The widget is one file, so its style sheet goes into the script as text.
 * @type {import('esbuild').Plugin}
 */
const stylesAsText = {
  name: 'styles-as-text',
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { outputFiles } = await build({ entryPoints: [path], bundle: true, minify: true, write: false });
      return { contents: outputFiles[0]?.text, loader: 'text' };
    });
  },
};

/**
 * A second minifier takes off a little more.
 * @type {import('esbuild').Plugin}
 */
const minifyAgain = {
  name: 'minify-again',
  setup(bundler) {
    bundler.onEnd(async ({ outputFiles: [script] = [] }) => {
      if (!script) return;
      const { code } = await minify(script.text, { compress: { passes: 2 }, format: { asciiOnly: true } });
      script.contents = Buffer.from(code);
    });
  },
};

/** Every property that TypeScript knows a browser to have, and those by which a browser calls an element. */
function browserNames() {
  const folder = join(root, 'node_modules/typescript/lib');
  const declared = readdirSync(folder)
    .filter((file) => /^lib\.(dom|es).*\.d\.ts$/.test(file))
    .flatMap((file) => readFileSync(join(folder, file), 'utf8').match(/\b[a-z]+[A-Z]\w*(?=\??[:(<])/g) ?? []);
  return new RegExp(`^(${[...new Set(declared), 'observedAttributes', '\\w+Callback'].join('|')})$`);
}

/** @type {import('esbuild').BuildOptions} */
export const WIDGET = {
  entryPoints: { widget: 'apps/widget/src/main.ts' },
  outdir: 'dist/web',
  format: 'iife',
  // To stay under 25 kB. The API's names are snake_case, so any other in camelCase is the widget's own.
  mangleProps: /^[a-z]+[A-Z]/,
  reserveProps: browserNames(),
  plugins: [stylesAsText, minifyAgain],
};
