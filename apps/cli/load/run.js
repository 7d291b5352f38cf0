// Runs bench/main.ts or chaos/main.ts, which are no part of the product's build.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { prepareCheckout, root } from '../bin/checkout.js';

prepareCheckout();

const [tool = ''] = process.argv.splice(2, 1);
const outfile = join(root, `node_modules/.cache/moderato/${tool}.mjs`);
const { build } = await import('esbuild');
await build({
  absWorkingDir: root,
  entryPoints: [`apps/cli/load/${tool}/main.ts`],
  outfile,
  tsconfig: 'tsconfig.base.json',
  bundle: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
});
process.chdir(process.env.INIT_CWD ?? '.');
await import(pathToFileURL(outfile).href);
