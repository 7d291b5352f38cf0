import { build } from 'esbuild';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const [script = '', data] = process.argv.slice(2);
if (!['train', 'validate'].includes(script) || !data) {
  console.error('Usage: node libs/spam-model/training/run.js train|validate DATA_FOLDER');
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'moderato-training-'));
try {
  const outfile = join(folder, 'script.mjs');
  await build({
    entryPoints: [join(import.meta.dirname, `${script}.ts`)],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
  });
  const { main } = await import(pathToFileURL(outfile).href);
  await main(data, join(import.meta.dirname, '..'));
} finally {
  rmSync(folder, { recursive: true });
}
