import { createTestDatabase, querySql, recordingLogger, uniqueName } from '@moderato/testing';
import {
  Database,
  holdExclusiveLock,
  Columns,
  isDatabaseOutage,
  provisionLogins,
  sqlMigration,
  textArray,
} from './index';

const migrations = [
  sqlMigration('Notes', '2026-01-01', "CREATE TABLE notes (text text); INSERT INTO notes VALUES ('first')"),
];
const opened = [];

async function open(url, schema) {
  const database = await Database.open({ url, schema, migrations, poolSize: 2, logger: recordingLogger() });
  opened.push(database);
  return database;
}

async function asNewUser(adminUrl, rights) {
  const url = new URL(adminUrl);
  url.username = url.password = uniqueName('user');
  await querySql(adminUrl, `CREATE ROLE ${url.username} LOGIN ${rights} PASSWORD '${url.password}'`);
  await querySql(adminUrl, `GRANT CREATE ON DATABASE ${url.pathname.slice(1)} TO ${url.username}`);
  return url.href;
}

afterAll(() => Promise.all(opened.map((database) => database.close())));

it('migrates once when several instances start together', async () => {
  const url = await createTestDatabase();
  const [database] = await Promise.all([1, 2, 3].map(() => open(url, 'first')));
  expect(await database.query('SELECT text FROM notes')).toEqual([{ text: 'first' }]);
});

it.each([
  ['a superuser', async (url) => url],
  ['a user with CREATEROLE', (url) => asNewUser(url, 'CREATEROLE')],
  ['its own login', async (url) => (await provisionLogins(url, ['first'])).get('first')],
])("cannot read another service's schema when it connects as %s", async (_name, urlFor) => {
  const url = await createTestDatabase();
  await open(url, 'second');
  const first = await open(await urlFor(url), 'first');
  expect(await first.query('SELECT text FROM notes')).toHaveLength(1);
  const refusal = await first.query('SELECT text FROM second.notes').catch((error) => error);
  expect(refusal.message).toMatch(/permission denied for schema second/);
  expect(isDatabaseOutage(refusal)).toBe(false);
});

it('says what a user without CREATEROLE lacks', async () => {
  await expect(open(await asNewUser(await createTestDatabase(), ''), 'first')).rejects.toThrow(/CREATEROLE/);
});

it('lets one holder have an exclusive lock', async () => {
  const url = await createTestDatabase();
  const hold = () => holdExclusiveLock(url, 'log', { whenTaken: 'It is taken.', onError: () => undefined });
  const lock = await hold();
  await expect(hold()).rejects.toThrow('It is taken.');
  await lock.release();
  await (await hold()).release();
});

it('takes any texts as a binary array, in plain and in prepared statements', async () => {
  const database = await open(await createTestDatabase(), 'first');
  for (const texts of [[], [''], [null, 'NULL', 'a "b" \\ {c},', 'žluťoučký 🐎', 'x'.repeat(100_000)]]) {
    for (const sql of [database, database.prepared]) {
      expect(await sql.query('SELECT $1::text[] AS texts', [textArray(texts)])).toEqual([{ texts }]);
    }
  }
});

it('takes a batch of rows by its columns, in order, after other parameters', async () => {
  const database = await open(await createTestDatabase(), 'first');
  const columns = new Columns({
    note: 'text',
    amount: 'float8',
    is_so: 'boolean',
    at: 'timestamptz',
    bytes: 'bytea',
    tags: 'text[]',
    plain: 'json',
    parsed: 'jsonb',
  });
  const full = {
    note: '',
    amount: 1e-7,
    is_so: false,
    at: new Date('2026-01-01T00:00:00.123Z'),
    bytes: Buffer.of(0, 255),
    tags: ['NULL', 'a "b" \\ {c},'],
    plain: { a: ['🐎'] },
    parsed: 'a text',
  };
  const parameters = ['first'];
  const rows = columns.bind([full, { bytes: '00ff', plain: '[1]' }], parameters);
  const nulls = Object.fromEntries(Object.keys(full).map((name) => [name, null]));
  expect(await database.query(`SELECT * FROM ${rows} AS given WHERE $1 = 'first'`, parameters)).toEqual([
    full,
    { ...nulls, bytes: full.bytes, plain: [1] },
  ]);
});
