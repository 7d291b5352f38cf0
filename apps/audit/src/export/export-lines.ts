import type { BodyLine } from '@moderato/archive';
import type { Sql } from '@moderato/database';

/** A line of an export, and what its writer has to know of it. */
export interface Line {
  kind: BodyLine['kind'];
  hash: string;
  text: string;
}

export interface EventLine extends Line {
  number: number;
  type: string;
}

/**
 * Postgres writes the JSON, so that the service parses only what it must. A line break in a stored value can
 * only be white space.
 * @param rows What follows `FROM`, which must give the columns of `events`.
 */
export async function selectLines(
  sql: Sql,
  kind: Exclude<Line['kind'], 'checkpoint'>,
  rows: string,
  parameters: unknown[],
): Promise<EventLine[]> {
  const lines = await sql.query<EventLine>(
    `SELECT '${kind}' AS kind, number::float8, type, encode(hash, 'hex') AS hash, (
       SELECT row_to_json(line)::text FROM (
         SELECT '${kind}' AS kind, number, position, id, type, site, subject,
           coalesce(to_char(time AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'), time::text) AS time,
           event, personal, personal_salt, encode(personal_hash, 'hex') AS personal_hash,
           address_salt, encode(address_hash, 'hex') AS address_hash,
           encode(previous, 'hex') AS previous, encode(hash, 'hex') AS hash
       ) AS line
     ) AS text
     FROM ${rows}`,
    parameters,
  );
  for (const line of lines) line.text = line.text.replace(/[\r\n]/g, ' ');
  return lines;
}
