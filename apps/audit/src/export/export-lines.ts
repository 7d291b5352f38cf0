import { eventOf, type BodyLine, type Entry, type RecordedEvent } from '@moderato/archive';
import type { Sql } from '@moderato/database';

export interface Text {
  text: string;
  /** The text parsed, if its writer had to. */
  value?: object;
}

/** A line between header and closing line, with what its writer has to know of it. */
export interface Line extends Text {
  kind: BodyLine['kind'];
  hash: string;
}

export interface EventLine extends Line {
  number: number;
  type: string;
  is_erased: boolean;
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
    `SELECT '${kind}' AS kind, number::float8, type, encode(hash, 'hex') AS hash,
       num_nonnulls(personal_salt, address_salt) < num_nonnulls(personal_hash, address_hash) AS is_erased, (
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
  for (const line of lines) {
    if (line.text.includes('\n') || line.text.includes('\r')) line.text = line.text.replace(/[\r\n]/g, ' ');
  }
  // The driver's own array outlives the query in the old generation, and would take every line there with it.
  return lines.splice(0);
}

export function eventIn(line: EventLine): RecordedEvent | undefined {
  line.value ??= JSON.parse(line.text) as object;
  return eventOf(line.value as Entry);
}
