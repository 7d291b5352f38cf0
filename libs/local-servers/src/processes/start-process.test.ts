import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { UserError } from '@moderato/settings';
import { poll } from '../poll';
import { ends, Sandbox } from '../test-support/sandbox';
import { findProgram } from './find-program';
import { findProcess, listProcesses } from './process-table';
import { type ProcessSpec, startProcess } from './start-process';

let sandbox: Sandbox;
beforeEach(() => (sandbox = new Sandbox()));
afterEach(() => sandbox.close());

const shell = (script: string, more: Partial<ProcessSpec> = {}): ProcessSpec => ({
  name: 'Script',
  command: 'sh',
  args: ['-c', script],
  cwd: sandbox.dir,
  logFile: sandbox.path('log'),
  ...more,
});
const log = () => (existsSync(sandbox.path('log')) ? readFileSync(sandbox.path('log'), 'utf8') : '');
const logged = async (text: string) => expect(await poll(() => log().includes(text), 20_000)).toBe(true);
const IDLE = 'echo ready; while :; do sleep 0.05; done';

test('runs in the given folder and environment, logs both streams and reports the exit code', async () => {
  const child = startProcess(shell('pwd -P; echo "$WORD" >&2; exit 3', { env: { WORD: 'hello' } }));

  expect(await child.exited).toEqual({ code: 3, signal: null });
  expect(log()).toBe(`${realpathSync(sandbox.dir)}\nhello\n`);
  await child.stop();
});

test('stops a child with its own stop signal', async () => {
  const child = startProcess(shell(`trap 'exit 7' INT; ${IDLE}`, { stopSignal: 'SIGINT' }));
  await logged('ready');

  await Promise.all([child.stop(), child.stop()]);

  expect(await child.exited).toEqual({ code: 7, signal: null });
});

test('kills a child that ignores the stop signal, and what it started', async () => {
  const child = startProcess(shell(`trap '' TERM; sleep 60 & echo $!; ${IDLE}`, { stopTimeoutMs: 100 }));
  await logged('ready');

  await child.stop();

  expect(await child.exited).toEqual({ code: null, signal: 'SIGKILL' });
  expect(await ends(Number.parseInt(log(), 10))).toBe(true);
});

test('leaves no watchdog behind, whether the child ran or could not', async () => {
  await startProcess(shell('true')).exited;
  expect(() => startProcess(shell('', { command: sandbox.path('missing') }))).toThrow(UserError);

  const watched = () =>
    listProcesses().some((p) => p.commandLine.includes(`moderato-watchdog-${process.pid} `));
  expect(await poll(() => !watched(), 20_000)).toBe(true);
});

test('a child is stopped gracefully when its parent is killed', async () => {
  const spec = shell(`trap 'echo graceful; exit' INT; ${IDLE}`, { stopSignal: 'SIGINT' });
  const parent = await sandbox.inOtherProcess(`startProcess(${JSON.stringify(spec)})`);
  await logged('ready');

  await parent.kill();

  expect(await ends(parent.result.pid)).toBe(true);
  expect(log()).toContain('graceful');
});

test('a child that ignores the stop signal does not outlive its killed parent either', async () => {
  const spec = shell(`trap '' TERM; ${IDLE}`, { stopTimeoutMs: 100 });
  const parent = await sandbox.inOtherProcess(`startProcess(${JSON.stringify(spec)})`);
  await logged('ready');
  expect(findProcess(parent.result.pid)).toBeDefined();

  await parent.kill();

  expect(await ends(parent.result.pid)).toBe(true);
});

test('findProgram gives the first name that is on PATH', () => {
  expect(findProgram('no-such-program', 'sh', 'sleep')).toMatch(/\/sh$/);
  expect(findProgram('no-such-program', '.')).toBeUndefined();
});
