import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

export const BUILD_STAMP = join(root, 'dist', '.sources');

/** Installs and builds whatever is missing or out of date. */
export function prepareCheckout() {
  if (!isInstalled()) {
    runStep('Installing dependencies', 'npm', ['ci', '--include=dev', '--no-audit', '--loglevel=error']);
  }
  if (readIfThere(BUILD_STAMP) !== sourcesDigest()) {
    runStep('Building', process.execPath, [join(root, 'apps/cli/bin/build.js')]);
  }
}

export function sourcesDigest() {
  const sources = ['apps', 'libs']
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map((file) =>
        join(folder, file),
      ),
    )
    .filter((file) => /(?<!\.test)\.(tsx?|json|css)$/.test(file));
  return digest([
    ...sources.sort(),
    'package.json',
    'apps/cli/bin/bundles.js',
    'apps/cli/bin/client-bundle.js',
    'apps/cli/bin/widget-bundle.js',
  ]);
}

/** npm lists what it has installed in the lockfile's own form. */
function isInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

/**
 * @param {string} lockfile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(lockfile) {
  return JSON.parse(readIfThere(join(root, lockfile)) ?? '{}').packages ?? {};
}

/**
 * @param {string} title
 * @param {string} command
 * @param {string[]} args
 */
function runStep(title, command, args) {
  console.error(`${title}…`);
  // Standard output belongs to the command that the user asked for.
  const shell = command === 'npm' && process.platform === 'win32';
  const { status } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], shell });
  if (status !== 0) {
    console.error(`moderato: ${title.toLowerCase()} failed.`);
    process.exit(1);
  }
}

/** @param {string[]} files */
function digest(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

/** @param {string} file */
function readIfThere(file) {
  return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}
