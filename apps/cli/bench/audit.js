// The figures of docs/audit.md, on Linux: node apps/cli/bench/audit.js [EVENTS...]
import { build } from 'esbuild';
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, openSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { root } from '../bin/checkout.js';
import { fill, POLICY, sampleComment } from './audit/fill.js';
import { cpuSeconds, postgresPid, REPORT_USAGE, watch } from './audit/usage.js';

const BIN = join(root, 'apps/cli/bin/moderato.js');
const SAMPLES = 200;
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100_000, 1_000_000];
if (!sizes.every((size) => size >= 1000)) throw new Error('Give numbers of events, of at least 1000.');

const parts = await loadParts();
const scratch = mkdtempSync(join(tmpdir(), 'moderato-audit-bench-'));
const postgres = await parts.startPostgres(join(scratch, 'postgres'));
const port = await parts.freePort();
const env = {
  PATH: process.env.PATH,
  DATABASE_URL: postgres.address,
  MODERATO_URL: `http://127.0.0.1:${port}`,
  MODERATO_ADMIN_TOKEN: randomUUID(),
};
const instance = spawn(process.execPath, [BIN, 'start', '--port', port, '--data', join(scratch, 'data')], {
  env,
  stdio: ['ignore', 'pipe', 'inherit'],
});
const stopped = once(instance, 'exit');
try {
  await Promise.race([once(instance.stdout, 'data'), stopped]);
  const neighbour = await newSite('neighbour');
  const submit = () => call('POST', 'comments', sampleComment(0), neighbour);
  const resting = await watch(instance.pid, submit, () => pause(5000));
  console.log(
    `At rest: ${resting.megabytes} MB, and a verdict in ${resting.latency} ms (median, and worst).`,
  );
  for (const size of sizes) await measure(size, submit);
} finally {
  instance.kill();
  await stopped;
  await postgres.stop();
  rmSync(scratch, { recursive: true });
}

async function measure(size, submit) {
  const site = `site-${size}`;
  const key = await newSite(site);
  for (let at = 0; at < SAMPLES; at++) await call('POST', 'comments', sampleComment(at), key);
  await call('POST', `admin/audit/checkpoints?site=${site}`);
  const rows = {};
  const file = join(scratch, 'export.jsonl');

  async function step(name, work) {
    const pids = [instance.pid, postgresPid(join(scratch, 'postgres'))];
    const before = pids.map(cpuSeconds);
    const { seconds, result, megabytes, latency } = await watch(instance.pid, submit, work);
    const [inService, inPostgres] = pids.map((pid, at) => cpuSeconds(pid) - before[at]);
    const isOnline = !name.includes('--file');
    rows[name] = {
      'events/s': Math.round(size / seconds),
      'CPU s: command': Number(result.cpuSeconds.toFixed(1)),
      ...(isOnline && { service: Number(inService.toFixed(1)), Postgres: Number(inPostgres.toFixed(1)) }),
      'MB: command': result.megabytes,
      ...(isOnline && { instance: megabytes, 'verdict ms': latency }),
    };
  }

  await step('archiving', () => fill(parts, postgres.address, site, size));
  await step('verify', () => audit(['verify', '--site', site]));
  await step('replay', () => audit(['replay', '--site', site]));
  await step('export', () => audit(['export', '--site', site], openSync(file, 'w')));
  await step('verify --file', () => audit(['verify', '--file', file]));
  await step('replay --file', () => audit(['replay', '--file', file]));
  console.log(
    `${size.toLocaleString('en')} events; the export has ${Math.round(statSync(file).size / 1e6)} MB.`,
  );
  console.table(rows);
}

/** Runs the real command, which must find nothing. */
async function audit(args, output = 'ignore') {
  const command = spawn(process.execPath, ['--import', REPORT_USAGE, BIN, 'audit', ...args], {
    env,
    stdio: ['ignore', output, 'inherit', 'pipe'],
  });
  const [[usage], [status]] = await Promise.all([once(command.stdio[3], 'data'), once(command, 'close')]);
  if (status !== 0) throw new Error(`audit ${args.join(' ')} ended with status ${status}.`);
  return JSON.parse(usage);
}

async function newSite(slug) {
  const { api_key } = await call('POST', 'admin/sites', { slug });
  await call('PUT', `admin/sites/${slug}/policy`, POLICY);
  await pause(1000);
  return api_key;
}

async function call(method, path, body, token = env.MODERATO_ADMIN_TOKEN) {
  const response = await globalThis.fetch(`${env.MODERATO_URL}/api/v1/${path}`, {
    method,
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
    body: body && JSON.stringify(body),
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(`${path}: ${answer.detail}`);
  return answer;
}

/** The product's own code for what has no command. It is built in `dist`, from where packages are found. */
async function loadParts() {
  const outfile = join(root, 'dist', `.bench-${process.pid}.mjs`);
  const contents = `
    export { Archiver } from './apps/audit/src/archive/archiver';
    export { Chains } from './apps/audit/src/archive/chains';
    export { Database } from '@moderato/database';
    export { freePort, startPostgres } from '@moderato/local-servers';`;
  await build({
    stdin: { contents, resolveDir: root },
    outfile,
    tsconfig: join(root, 'tsconfig.base.json'),
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
  });
  return import(outfile).finally(() => rmSync(outfile));
}
