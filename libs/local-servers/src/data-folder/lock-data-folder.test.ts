import { cpSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '@moderato/settings';
import { poll } from '../poll';
import { startProcess } from '../processes/start-process';
import { findProcess } from '../processes/process-table';
import { ends, Sandbox } from '../test-support/sandbox';
import { lockDataFolder } from './lock-data-folder';

let sandbox: Sandbox;
let dir: string;
beforeEach(() => {
  sandbox = new Sandbox();
  dir = sandbox.path('nested', 'data');
});
afterEach(() => sandbox.close());

const holdElsewhere = () => sandbox.inOtherProcess(`lockDataFolder(${JSON.stringify(dir)})`);
const claims = () => readdirSync(join(dir, 'lock'));
const holders = () => claims().map((claim) => Number.parseInt(claim, 10));

/** Takes the lock, and makes it look as if another process had. */
async function claimAs(pid: number, startedAt: string | undefined) {
  await lockDataFolder(dir);
  const [claim] = claims();
  const forged = [pid, startedAt, ...claim.split('_').slice(2)].join('_');
  renameSync(join(dir, 'lock', claim), join(dir, 'lock', forged));
}

test('creates the folder for its owner alone', async () => {
  await lockDataFolder(dir);

  expect(statSync(dir).mode & 0o777).toBe(0o700);
});

test('names the folder and the pid of a live holder, and takes over once that is killed', async () => {
  const holder = await holdElsewhere();

  await expect(lockDataFolder(dir)).rejects.toThrow(
    `${dir} is in use by another Moderato (pid ${holder.pid})`,
  );

  await holder.kill();
  await lockDataFolder(dir);
  expect(holders()).toEqual([process.pid]);
});

test('contenders wait, and get the lock one at a time', async () => {
  const order: string[] = [];

  await Promise.all(
    Array.from({ length: 5 }, async () => {
      const lock = await lockDataFolder(dir);
      order.push('taken');
      await new Promise(setImmediate);
      order.push('released');
      await lock.release();
    }),
  );

  expect(order).toEqual(Array(5).fill(['taken', 'released']).flat());
});

test('takes over from a holder whose pid now belongs to another process', async () => {
  await claimAs(process.ppid, 'long-ago');

  await lockDataFolder(dir);

  expect(holders()).toEqual([process.pid]);
});

test('takes over from a holder that is a zombie', async () => {
  // The shell turns into `sleep`, which never collects the child it inherits.
  const logFile = sandbox.path('log');
  const args = ['-c', 'sleep 60 & echo $!; exec sleep 61'];
  const parent = sandbox.stopLater(startProcess({ name: 'Parent', command: 'sh', args, logFile }));
  await poll(() => findProcess(parent.pid)?.commandLine === 'sleep 61', 20_000);
  const zombie = Number(readFileSync(logFile, 'utf8'));
  await claimAs(zombie, findProcess(zombie)?.startedAt);
  process.kill(zombie, 'SIGKILL');
  await ends(zombie);
  expect(process.kill(zombie, 0)).toBe(true);

  await lockDataFolder(dir);

  expect(holders()).toEqual([process.pid]);
});

test('a copy of a locked folder is not locked', async () => {
  await lockDataFolder(dir);
  cpSync(dir, sandbox.path('copy'), { recursive: true });

  await expect(lockDataFolder(sandbox.path('copy'))).resolves.toBeDefined();
});

test('refuses a path that is a file, or leads through one', async () => {
  const file = sandbox.path('file');
  writeFileSync(file, '');

  await expect(lockDataFolder(file)).rejects.toThrow(`Cannot use the folder ${file}: it is a file.`);
  await expect(lockDataFolder(join(file, 'data'))).rejects.toThrow(UserError);
});
