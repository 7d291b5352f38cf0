import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { API_TYPES_FILE, apiTypesOf } from './api-types.js';
import { root } from './checkout.js';

// The services describe their own routes, so the document comes from a running instance.
const data = mkdtempSync(join(tmpdir(), 'moderato-generate-'));
const command = [join(root, 'apps/cli/bin/moderato.js'), 'start', '--port', '0', '--data', data, '--json'];
const instance = spawn(process.execPath, command, { stdio: ['ignore', 'pipe', 'inherit'] });
const ended = once(instance, 'exit');
process.exitCode = 1;
try {
  for await (const line of createInterface(instance.stdout)) {
    const { url } = JSON.parse(line);
    if (url === undefined) continue;
    const answer = await fetch(`${url}/api/openapi.json`);
    writeFileSync(join(root, API_TYPES_FILE), await apiTypesOf(await answer.text()));
    process.exitCode = 0;
    break;
  }
} finally {
  instance.kill();
  await ended;
  rmSync(data, { recursive: true, force: true });
}
