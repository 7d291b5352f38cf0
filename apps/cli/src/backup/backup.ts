import { readDatabaseUrl } from '@moderato/database';
import { Environment, messageOf, UserError } from '@moderato/settings';
import { plural } from '@moderato/text';
import { createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import manifest from '../../../../package.json';
import { KEY_CHECK, type Header } from './backup-file';
import type { BackupOptions } from './backup.commands';
import { holdsInstance, layoutOf, SCHEMAS } from './layout';
import { withDatabase, type Reached } from './reach-database';

const ROWS_AT_ONCE = 500;

export async function backup(file: string, { data, json }: BackupOptions): Promise<void> {
  if (file !== '-' && existsSync(file)) throw new UserError(`${file} exists. Name a new file.`);
  if (!readDatabaseUrl(new Environment(process.env)) && !existsSync(join(data, 'postgres')))
    throw new UserError(`There is no database in ${data}. Name its folder with --data, or set DATABASE_URL.`);

  const counts = { rows: 0 };
  await withDatabase(data, async (reached) => {
    if (!(await holdsInstance(reached.client))) throw new UserError('This database holds no instance.');
    await save(dump(reached, counts), file);
  });
  const text = `Backed up ${plural(counts.rows, 'row')}. The secret key is not among them: keep it too.`;
  console[file === '-' ? 'error' : 'log'](json ? JSON.stringify(counts) : text);
}

/** All schemas as they stood at one moment, so that no event is missing between two of them. */
async function* dump({ client, secrets }: Reached, counts: { rows: number }): AsyncGenerator<string> {
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  const layout = await layoutOf(client, SCHEMAS);
  const sequences = await client.query<[string, string]>({
    text: `SELECT format('%I.%I', schemaname, sequencename), last_value FROM pg_sequences
           WHERE schemaname = ANY ($1) AND last_value IS NOT NULL AND sequencename <> 'migrations_id_seq'`,
    values: [SCHEMAS],
    rowMode: 'array',
  });
  yield lineOf({
    format: 'moderato-backup/1',
    release: manifest.version,
    made_at: new Date().toISOString(),
    key_check: secrets.seal(KEY_CHECK, KEY_CHECK),
    layout,
    sequences: Object.fromEntries(sequences.rows),
  } satisfies Header);

  for (const [table, columns] of Object.entries(layout.tables)) {
    yield lineOf({ table });
    await client.query(
      `DECLARE dump NO SCROLL CURSOR FOR SELECT ROW(${columns.join()})::text AS text FROM ${table}`,
    );
    for (;;) {
      const { rows } = await client.query<{ text: string }>(`FETCH ${ROWS_AT_ONCE} FROM dump`);
      if (rows.length === 0) break;
      counts.rows += rows.length;
      yield rows.map(({ text }) => lineOf(text)).join('');
    }
    await client.query('CLOSE dump');
  }
}

function lineOf(value: unknown): string {
  return `${JSON.stringify(value)}\n`;
}

/** The file gets its name only once it is whole. */
async function save(lines: AsyncIterable<string>, file: string): Promise<void> {
  const gzip = createGzip({ level: 3 });
  const unfinished = `${file}.unfinished`;
  try {
    if (file === '-') {
      await pipeline(lines, gzip, process.stdout);
      return;
    }
    await pipeline(lines, gzip, createWriteStream(unfinished, { mode: 0o600, flush: true }));
    await rename(unfinished, file);
  } catch (error) {
    await rm(unfinished, { force: true }).catch(() => undefined);
    throw new UserError(`Cannot back up to ${file}: ${messageOf(error)}`);
  }
}
