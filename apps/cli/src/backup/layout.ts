import { SERVICE_NAMES } from '@moderato/events';
import { LOG_SCHEMA } from '@moderato/messaging';
import type { Client } from 'pg';
import { z } from 'zod';

export const SCHEMAS = [...SERVICE_NAMES, LOG_SCHEMA];

/** What a backup and the database that takes it must agree on. */
export const layoutSchema = z.object({
  migrations: z.record(z.string(), z.array(z.string())),
  /** Each table's columns, in their order. All names are quoted for SQL. */
  tables: z.record(z.string(), z.array(z.string())),
});
export type Layout = z.infer<typeof layoutSchema>;

export async function layoutOf(client: Client, schemas: string[]): Promise<Layout> {
  const { rows } = await client.query<{ schema: string; name: string; columns: string[] }>(
    `SELECT nspname AS schema, format('%I.%I', nspname, relname) AS name,
            ARRAY(SELECT quote_ident(attname) FROM pg_attribute
                  WHERE attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped ORDER BY attnum) AS columns
     FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
     WHERE nspname = ANY ($1) AND relkind = 'r' ORDER BY nspname, relname`,
    [schemas],
  );
  const layout: Layout = { migrations: {}, tables: {} };
  for (const { schema, name, columns } of rows) {
    if (name === `${schema}.migrations`) {
      const run = await client.query<{ name: string }>(`SELECT name FROM ${name}`);
      layout.migrations[schema] = run.rows.map((migration) => migration.name).sort();
    } else {
      layout.tables[name] = columns;
    }
  }
  return layout;
}

/** The first start sets the operator's token. */
export async function holdsInstance(client: Client): Promise<boolean> {
  const { rowCount } = await client.query(
    "SELECT FROM pg_tables WHERE schemaname = 'sites' AND tablename = 'operator'",
  );
  return rowCount === 1 && (await client.query('SELECT FROM sites.operator')).rowCount === 1;
}
