import type { Sql } from '@moderato/database';
import type { IdKind } from '@moderato/events';
import { queryIn, type Rows, type Scope } from './scope';

/** How a service finds ids of a person's that the others may not be able to tell from anyone else's. */
export interface Search extends Rows {
  of: 'person' | 'comments';
  finds: IdKind;
  id: string;
}

export type Found = { kind: IdKind; ids: string[] }[];

/** With `comments`, what hangs on those; otherwise, what names the person. */
export async function search(
  sql: Sql,
  searches: Search[],
  scope: Scope,
  comments?: string[],
): Promise<Found> {
  const found: Found = [];
  for (const { of, finds, id, from, where } of searches) {
    if (of !== (comments ? 'comments' : 'person')) continue;
    const statement = `SELECT DISTINCT ${id}::text AS id FROM ${from} WHERE ${where}`;
    const rows = await queryIn<{ id: string }>(sql, scope, statement, comments);
    found.push({ kind: finds, ids: rows.map((row) => row.id) });
  }
  return found;
}
