import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { poll } from '../poll';
import { findProcess } from '../processes/process-table';
import { startProcess } from '../processes/start-process';
import { query } from '../test-support/query';
import { ends, killWatchdogsOf, Sandbox } from '../test-support/sandbox';
import { startPostgres } from './start-postgres';

let sandbox: Sandbox;
let owner: Awaited<ReturnType<Sandbox['inOtherProcess']>>;
let old: { pid: number; address: string };

beforeEach(async () => {
  sandbox = new Sandbox();
  owner = await sandbox.inOtherProcess(
    `startPostgres(${JSON.stringify(sandbox.path('db'))}, { fsync: false })`,
  );
  old = owner.result;
  await query(old, `CREATE TABLE notes AS SELECT 'kept' AS note`);
});
afterEach(() => sandbox.close());

async function expectStartWithData(folder = 'db') {
  const server = sandbox.stopLater(await startPostgres(sandbox.path(folder), { fsync: false }));
  expect(await query(server, 'SELECT note FROM notes')).toEqual([{ note: 'kept' }]);
}

async function killOwnerAndWatchdog() {
  await killWatchdogsOf(owner.pid);
  await owner.kill();
}

test('Postgres ends when its owner is killed', async () => {
  await owner.kill();

  expect(await ends(old.pid)).toBe(true);
  await expectStartWithData();
});

test('an orphan is stopped by the next start', async () => {
  await killOwnerAndWatchdog();
  expect(await query(old, 'SELECT 1')).toHaveLength(1);

  await expectStartWithData();

  expect(findProcess(old.pid)).toBeUndefined();
});

test('starts after Postgres was killed too, with a worker still busy', async () => {
  const spin = `DO $$ BEGIN WHILE clock_timestamp() < now() + interval '30 s' LOOP END LOOP; END $$`;
  const busy = query(old, spin).catch(() => 'ended');
  const spinners = () => query(old, `SELECT FROM pg_stat_activity WHERE query LIKE 'DO %'`);
  await poll(async () => (await spinners()).length > 0, 20_000);
  await killOwnerAndWatchdog();
  process.kill(old.pid, 'SIGKILL');

  await expectStartWithData();

  expect(await busy).toBe('ended');
});

test('spares a stranger that has the pid of the killed Postgres', async () => {
  await killOwnerAndWatchdog();
  process.kill(old.pid, 'SIGKILL');
  const stranger = sandbox.stopLater(startProcess({ name: 'Stranger', command: 'sleep', args: ['60'] }));
  const pidFile = sandbox.path('db', 'pgdata', 'postmaster.pid');
  writeFileSync(pidFile, readFileSync(pidFile, 'utf8').replace(/^\d+/, String(stranger.pid)));

  await expectStartWithData();

  expect(findProcess(stranger.pid)).toBeDefined();
});

test('starting a copy of the folder spares the Postgres of the original', async () => {
  await query(old, 'CHECKPOINT');
  cpSync(sandbox.path('db'), sandbox.path('copy'), { recursive: true });

  await expectStartWithData('copy');

  expect(await query(old, 'SELECT 1')).toHaveLength(1);
});
