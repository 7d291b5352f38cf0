import type { Head } from '@moderato/archive';
import type { Sql } from '@moderato/database';
import { CHAIN, PARTS_LEFT } from '../archive/chains';
import { selectLines, type EventLine } from './export-lines';
import type { PeriodQuery } from './period.dto';

/** So few that a page is garbage before the collector would move it to the old generation, where it lingers. */
const PAGE_ENTRIES = 100;
const PAGE_BYTES = 1024 * 1024;
const MAX_STRAYS = 100;

/** An unbroken run of a chain's entries. */
export interface Segment {
  chain: string;
  first: number;
  last: number;
}

/**
 * The shortest run that holds all of the period's events. It takes in any gap at its ends, where one of them
 * may have been removed.
 */
export async function segmentOf(sql: Sql, chain: string, head: Head, period: PeriodQuery): Promise<Segment> {
  if (period.from === undefined && period.to === undefined) return { chain, first: 1, last: head.length };
  const inChain = `FROM events WHERE ${CHAIN} = $1 AND number BETWEEN 1 AND $2`;
  const [ends] = await sql.query<{ first: number; last: number }>(
    // OFFSET keeps the planner from walking the whole chain in the order of its numbers.
    `WITH period AS (
       SELECT min(number) AS first, max(number) AS last
       FROM (
         SELECT number FROM events
         WHERE ${CHAIN} = $1 AND ${PARTS_LEFT} IN (0, 1, 2) AND time >= $3 AND time < $4 OFFSET 0
       ) AS timely
       WHERE number BETWEEN 1 AND $2
     )
     SELECT coalesce((SELECT max(number) ${inChain} AND number < first) + 1, 1)::float8 AS first,
            coalesce((SELECT min(number) ${inChain} AND number > last) - 1, $2)::float8 AS last
     FROM period WHERE first IS NOT NULL`,
    [chain, head.length, period.from ?? '-infinity', period.to ?? 'infinity'],
  );
  return { chain, ...(ends ?? { first: head.length + 1, last: head.length }) };
}

export async function hashAt(sql: Sql, chain: string, number: number): Promise<string | undefined> {
  const query = `SELECT encode(hash, 'hex') AS hash FROM events WHERE ${CHAIN} = $1 AND number = $2`;
  return (await sql.query<{ hash: string }>(query, [chain, number]))[0]?.hash;
}

/** Short queries, and no snapshot: a slow reader holds neither a connection nor Postgres's vacuum. */
export async function* pagesOf(sql: Sql, segment: Segment): AsyncGenerator<EventLine[]> {
  let coming = pageAfter(sql, segment, segment.first - 1);
  for (let page = await coming; page.length > 0; page = await coming) {
    coming = pageAfter(sql, segment, page.at(-1)?.number ?? segment.last);
    // It is read while this page is in use, and a reader that has left will never await it.
    coming.catch(() => undefined);
    yield page;
  }
}

export function straysOf(sql: Sql, chain: string): Promise<EventLine[]> {
  const length = '(SELECT coalesce(max(length), 0) FROM chains WHERE chain = $1)';
  const some = (condition: string, order: string) =>
    `(SELECT * FROM events WHERE ${CHAIN} = $1 AND number ${condition} ORDER BY number ${order} LIMIT ${MAX_STRAYS})`;
  return selectLines(
    sql,
    'stray',
    `(${some('< 1', 'DESC')} UNION ALL ${some(`> ${length}`, 'ASC')}) AS strays`,
    [chain],
  );
}

function pageAfter(sql: Sql, { chain, last }: Segment, after: number): Promise<EventLine[]> {
  const size = 'pg_column_size(event) + coalesce(pg_column_size(personal), 0)';
  const next = `(SELECT min(number) FROM events WHERE ${CHAIN} = $1 AND number > $2)`;
  return selectLines(
    sql,
    'entry',
    `(SELECT *, sum(${size}) OVER (ORDER BY number) AS bytes, rank() OVER (ORDER BY number) AS place FROM events
      WHERE ${CHAIN} = $1 AND number > $2 AND number <= least(${next} - 1, $3) + ${PAGE_ENTRIES} AND number <= $3
     ) AS page WHERE bytes <= ${PAGE_BYTES} OR place = 1 ORDER BY number`,
    [chain, after, last],
  );
}
