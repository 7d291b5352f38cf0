// The figures of docs/importing.md, on Linux, against a running instance that you can throw away:
// MODERATO_URL=… MODERATO_ADMIN_TOKEN=… node apps/cli/bench/import.js wordpress|disqus COMMENTS [--dry-run]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createWriteStream, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout as pause } from 'node:timers/promises';
import { root } from '../bin/checkout.js';
import { REPORT_USAGE, watch } from './audit/usage.js';
import { FILES } from './import/files.js';

const [format, size, ...options] = process.argv.slice(2);
if (!FILES[format] || !(size > 0)) throw new Error('Give wordpress or disqus, and a number of comments.');

const site = `import-${Date.now()}`;
await post('admin/sites', { slug: site });
const { api_key } = await post('admin/sites', { slug: `${site}-neighbour` });
const submit = () =>
  post(
    'comments',
    { target_type: 'a', target_id: '1', content: 'Well put.', author: { name: `${Date.now()}` } },
    api_key,
  );

const scratch = mkdtempSync(join(tmpdir(), 'moderato-import-bench-'));
try {
  const file = join(scratch, 'export.xml');
  await pipeline(FILES[format](Number(size)), createWriteStream(file));
  const resting = await watch(process.pid, submit, () => pause(5000));
  const { seconds, result, latency } = await watch(process.pid, submit, () => runImport(file));
  console.table({
    'file: MB': Math.round(statSync(file).size / 1e6),
    'comments/s': Math.round(size / seconds),
    'wall s': Math.round(seconds),
    'command: CPU s': Math.round(result.cpuSeconds),
    'command: peak MB': result.megabytes,
    "another site's verdict at rest: median, worst ms": resting.latency,
    'and during the import': latency,
  });
} finally {
  rmSync(scratch, { recursive: true });
}

async function runImport(file) {
  const args = [
    join(root, 'apps/cli/bin/moderato.js'),
    'import',
    file,
    '--site',
    site,
    '--strict',
    ...options,
  ];
  const stdio = ['ignore', 'inherit', 'inherit', 'pipe'];
  const command = spawn(process.execPath, ['--import', REPORT_USAGE, ...args], { stdio });
  const [[usage], [status]] = await Promise.all([once(command.stdio[3], 'data'), once(command, 'close')]);
  if (status !== 0) throw new Error(`The import ended with status ${status}.`);
  return JSON.parse(usage);
}

async function post(path, body, token = process.env.MODERATO_ADMIN_TOKEN) {
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  const request = { method: 'POST', headers, body: JSON.stringify(body) };
  const response = await globalThis.fetch(`${process.env.MODERATO_URL}/api/v1/${path}`, request);
  return response.ok ? response.json() : Promise.reject(new Error(await response.text()));
}
