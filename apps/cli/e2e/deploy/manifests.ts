import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parse, parseAllDocuments } from 'yaml';
import { read, ROOT } from '../operations/files';

export const compose = parse(read('docker-compose.yml'), { merge: true });

/** Those that run our image. */
export const composeServices = Object.entries(compose.services).filter(([, { build }]) => build);

export const kubernetes = readdirSync(join(ROOT, 'deploy/kubernetes'))
  .flatMap((file) => parseAllDocuments(read(`deploy/kubernetes/${file}`), { merge: true }))
  .map((document) => document.toJS())
  .flatMap((resource) => resource.items ?? resource);

/** As Compose fills in `${NAME:-default}` and `${NAME:?}`. */
export function interpolate(text, variables) {
  return String(text).replace(/\$\{(\w+):([-?])(.*?)\}/g, (_, name, kind, fallback) => {
    if (kind === '?' && !variables[name]) throw new Error(`${name} is required.`);
    return variables[name] ?? fallback;
  });
}
