import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(__dirname, '../../../..');

/** A page's fenced blocks of one language, in order. */
export function examplesIn(page, language) {
  const blocks = readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(\w*)\n(.*?)^```$/gms);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}

/** Starts a block of `sh` or `js`, with only these variables. `npx moderato` is this checkout's. */
export function startExample(language, code, variables, cwd = ROOT) {
  const npx = `npx() { shift; node '${ROOT}/apps/cli/bin/moderato.js' "$@"; }`;
  const [program, ...args] =
    language === 'sh'
      ? ['bash', '--norc', '-ec', `${npx}\n${code}`]
      : [process.execPath, '--input-type=module', '-e', code];
  const child = spawn(program, args, { cwd, env: { PATH: process.env.PATH, ...variables } });
  const example = { stdout: '', stderr: '' };
  child.stdout.on('data', (text) => (example.stdout += text));
  child.stderr.on('data', (text) => (example.stderr += text));
  const ended = once(child, 'close');
  return Object.assign(example, {
    async output() {
      const [code] = await ended;
      if (code !== 0) throw new Error(`The example ended with ${code}: ${example.stderr}`);
      return example.stdout.trim();
    },
    stop: () => (child.kill(), ended),
  });
}
