import { UserError } from '@moderato/settings';
import type { Client } from 'pg';
import type { Header, Line } from './backup-file';

const BATCH = { rows: 1000, characters: 4_000_000 };

/** Replaces the rows of the backup's tables, all or none. Returns how many there were. */
export async function load(client: Client, header: Header, lines: AsyncIterable<Line>): Promise<number> {
  const tables = Object.keys(header.layout.tables);
  const forEachTable = (statement: string) =>
    client.query(tables.map((table) => `ALTER TABLE ${table} ${statement}`).join(';'));

  await client.query('BEGIN');
  // Tables come in any order, and what the triggers derive is in the backup already.
  const { rows: keys } = await client.query<{ drop: string; add: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
            format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
     FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY ($1::regclass[])`,
    [tables],
  );
  for (const { drop } of keys) await client.query(drop);
  await forEachTable('DISABLE TRIGGER USER');
  await client.query(`TRUNCATE ${tables.join()}`);

  let count = 0;
  for await (const { table, rows } of batchesOf(lines)) {
    if (!tables.includes(table)) throw new UserError('It has rows of a table that it does not list.');
    await client.query(`INSERT INTO ${table} OVERRIDING SYSTEM VALUE SELECT * FROM unnest($1::${table}[])`, [
      rows,
    ]);
    count += rows.length;
  }

  for (const sequence of Object.entries(header.sequences))
    await client.query('SELECT setval($1, $2)', sequence);
  await forEachTable('ENABLE TRIGGER USER');
  for (const { add } of keys) await client.query(add);
  await client.query(`ANALYZE ${tables.join()}; COMMIT`);
  return count;
}

async function* batchesOf(lines: AsyncIterable<Line>): AsyncGenerator<{ table: string; rows: string[] }> {
  let batch = { table: '', rows: [] as string[], characters: 0 };
  for await (const line of lines) {
    const isRow = typeof line === 'string';
    if (isRow) {
      batch.rows.push(line);
      batch.characters += line.length;
      if (batch.rows.length < BATCH.rows && batch.characters < BATCH.characters) continue;
    }
    if (batch.rows.length > 0) yield batch;
    batch = { table: isRow ? batch.table : line.table, rows: [], characters: 0 };
  }
  if (batch.rows.length > 0) yield batch;
}
