import { mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bundleAll } from './bundles.js';
import { BUILD_STAMP, root, sourcesDigest } from './checkout.js';

const sources = sourcesDigest();
const files = await bundleAll();

// File by file, so that a command that starts meanwhile never finds half a build.
const dist = join(root, 'dist');
for (const { path, contents } of files) {
  const unfinished = join(dist, `.${process.pid}`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(unfinished, contents);
  renameSync(unfinished, path);
}
const built = new Set(files.map(({ path }) => path));
for (const name of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
  const path = join(dist, name);
  if (!name.startsWith('.') && !built.has(path) && statSync(path).isFile()) rmSync(path, { force: true });
}
writeFileSync(BUILD_STAMP, sources);
