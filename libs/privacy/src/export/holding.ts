import type { Sql } from '@moderato/database';
import type { IdKind } from '@moderato/events';
import { BATCH_SIZE, IDS, queryIn, type Rows, type Scope } from '../people/scope';
import { withoutOthers } from './without-others';

type Data = Record<string, unknown>;

/** Rows that go into a person's export. */
export interface Holding extends Rows {
  name: string;
  /** A select list. */
  fields: string;
  /** A unique `uuid` to page by, where one person can have any number of rows. */
  key?: string;
  /** What is shown of a row, if that takes more than `withoutOthers`. */
  view?: (row: Data) => Data;
}

export interface Cursor {
  holding: number;
  after: string | null;
}

export interface RecordPage {
  records: { collection: string; data: unknown }[];
  next: Cursor | null;
}

/** All that is held under these ids. */
export async function recordsOf(
  sql: Sql,
  holdings: Holding[],
  scope: Scope,
  { kind, ids }: { kind: IdKind; ids: string[] },
): Promise<RecordPage> {
  const records: RecordPage['records'] = [];
  for (const holding of holdings.filter(({ of }) => of === kind)) {
    const { fields, from, where } = holding;
    for (const row of await queryIn<Data>(sql, scope, `SELECT ${fields} FROM ${from} WHERE ${where}`, ids))
      records.push(recordOf(holding, row));
  }
  return { records, next: null };
}

/** A page of what is held under the person's own name, one holding after another. */
export async function recordsAt(
  sql: Sql,
  holdings: Holding[],
  scope: Scope,
  at: Cursor,
): Promise<RecordPage> {
  const holding = holdings.filter(({ of }) => of === 'person')[at.holding];
  if (!holding) return { records: [], next: null };
  const { fields, from, where, key } = holding;
  const page = key ? `AND ${key} > ALL (${IDS}) ORDER BY ${key} LIMIT ${BATCH_SIZE}` : '';
  const rows = await queryIn<Data & { page_key: string | null }>(
    sql,
    scope,
    `SELECT ${fields}, ${key ?? 'NULL'} AS page_key FROM ${from} WHERE (${where}) ${page}`,
    at.after === null ? [] : [at.after],
  );
  const after = rows[BATCH_SIZE - 1]?.page_key ?? null;
  return {
    records: rows.map(({ page_key, ...row }) => recordOf(holding, row)),
    next: { holding: at.holding + (after === null ? 1 : 0), after },
  };
}

function recordOf({ name, view }: Holding, row: Data): RecordPage['records'][number] {
  return { collection: name, data: withoutOthers(view?.(row) ?? row) };
}
