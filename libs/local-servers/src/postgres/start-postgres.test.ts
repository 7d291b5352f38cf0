import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { UserError } from '@moderato/settings';
import { poll } from '../poll';
import { assertPortFree, freePort } from '../ports/ports';
import { query } from '../test-support/query';
import { Sandbox } from '../test-support/sandbox';
import { type PostgresOptions, startPostgres } from './start-postgres';

let sandbox: Sandbox;
beforeEach(() => (sandbox = new Sandbox()));
afterEach(() => sandbox.close());

const start = async (options: PostgresOptions = {}) =>
  sandbox.stopLater(await startPostgres(sandbox.dir, { fsync: false, ...options }));
const log = () => readFileSync(sandbox.path('postgres.log'), 'utf8');

test('serves a UTF-8 database on loopback, to those who know the password', async () => {
  const server = await start({ maxConnections: 30 });

  const settings = await query(
    server,
    `SELECT current_database() AS name, upper('éж') AS upper, current_setting('listen_addresses') AS host,
       current_setting('unix_socket_directories') AS sockets, current_setting('max_connections') AS connections`,
  );

  expect(settings).toEqual([
    { name: 'moderato', upper: 'ÉЖ', host: '127.0.0.1', sockets: '', connections: '30' },
  ]);
  expect(statSync(sandbox.path('postgres.password')).mode & 0o777).toBe(0o600);
  const guess = { address: server.address.replace(/:\w+@/, ':guess@') };
  await expect(query(guess, 'SELECT 1')).rejects.toThrow('password authentication failed');
});

test('shuts down cleanly under a running query, and comes back with its data on the port asked for', async () => {
  const first = await start();
  await query(first, `CREATE TABLE notes AS SELECT 'kept' AS note`);
  const running = query(first, 'SELECT pg_sleep(50)').catch(() => 'ended');
  const sleepers = () => query(first, `SELECT FROM pg_stat_activity WHERE wait_event = 'PgSleep'`);
  await poll(async () => (await sleepers()).length > 0, 20_000);

  await first.stop();

  expect(await running).toBe('ended');
  expect(await first.exited).toEqual({ code: 0, signal: null });
  const port = await freePort();
  const second = await start({ port });
  expect(new URL(second.address).port).toBe(String(port));
  expect(await query(second, 'SELECT note FROM notes')).toEqual([{ note: 'kept' }]);
  expect(log()).not.toContain('recovery');
});

test('keeps the text of failed statements out of its log', async () => {
  const server = await start();

  await expect(query(server, 'SELECT $1::int', ['private words'])).rejects.toThrow('private words');
  await expect(query(server, `SELECT 'private words'::uuid`)).rejects.toThrow('private words');
  await server.stop();

  expect(log()).not.toContain('private words');
});

test('discards a first start that was cut short', async () => {
  mkdirSync(sandbox.path('pgdata.partial-99999999-abc', 'data'), { recursive: true });

  await start();

  expect(readdirSync(sandbox.dir).sort()).toEqual(['pgdata', 'postgres.log', 'postgres.password']);
});

test('a failed start gives the cause and the log, and leaves nothing running', async () => {
  await (await start()).stop();
  appendFileSync(sandbox.path('pgdata', 'postgresql.conf'), `shared_preload_libraries = 'absent'\n`);
  const port = await freePort();

  const failure = start({ port });

  await expect(failure).rejects.toThrow(UserError);
  await expect(failure).rejects.toThrow(/^Postgres did not start: .*"absent".*\(log: .*postgres\.log\)$/);
  await assertPortFree('127.0.0.1', port);
  expect(existsSync(sandbox.path('pgdata', 'postmaster.pid'))).toBe(false);
});

test('says which file to restore when the password is lost', async () => {
  await (await start()).stop();
  rmSync(sandbox.path('postgres.password'));

  await expect(start()).rejects.toThrow(/Restore .*postgres\.password/);
});
