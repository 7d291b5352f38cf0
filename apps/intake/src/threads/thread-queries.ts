import { shownColumns } from '../comments/shown-comment';
import { PRIVATE_STATUSES, SHADOWED } from '../comments/visibility';
import type { Order } from './threads.dto';

// Each query takes $1 the site, $2 the target's type, $3 its id and $4 the reader's id.
// A page is picked from an index, and only then are its rows read. Its total comes on every row, or on one empty row.

const ON_TARGET = 'site = $1 AND target_type = $2 AND target_id = $3';
const KEYS = 'id, thread_id, created_at, rank';

const COMMENT_ORDERS: Record<Order, string> = {
  oldest: 'created_at, id',
  newest: 'created_at DESC, id DESC',
  top: 'rank DESC, created_at, id',
};

/** Ids are UUIDv7, which sort by time. A thread keeps its place while its first comment is not shown. */
const THREAD_ORDERS: Record<Order, string> = {
  oldest: 'thread_id',
  newest: 'thread_id DESC',
  top: 'rank DESC, thread_id',
};

/**
 * The visible comments, and the reader's own that wait. Postgres would sort the whole of a union, so
 * `first` says which of the visible ones can matter.
 */
function shown(hasReader: boolean, condition = 'true', first = ''): string {
  const visible = `SELECT ${KEYS} FROM comments WHERE ${ON_TARGET} AND status = 'visible' AND ${condition}`;
  const own = `SELECT ${KEYS} FROM comments
    WHERE ${ON_TARGET} AND author_id = $4 AND status = ANY ('{${PRIVATE_STATUSES.join()}}') AND ${condition}`;
  return `(${hasReader ? `(${visible} ${first}) UNION ALL ${own}` : visible}) AS shown`;
}

/** Also takes $5 the limit, $6 the offset and $7 a thread's id or null. */
export function commentsQuery(order: Order, hasReader: boolean): string {
  const inThread = '($7::uuid IS NULL OR (thread_id = $7 AND id <> $7))';
  const sorted = `ORDER BY ${COMMENT_ORDERS[order]}`;
  const upToPage = shown(hasReader, inThread, `${sorted} LIMIT $5::integer + $6::integer`);
  return `SELECT total, ${shownColumns('$4')}
    FROM (SELECT count(*)::integer AS total FROM ${shown(hasReader, inThread)}) AS counted
    LEFT JOIN comments ON id = ANY (ARRAY(SELECT id FROM ${upToPage} ${sorted} LIMIT $5 OFFSET $6))
    ${sorted}`;
}

/** Also takes $5 the limit, $6 the offset and $7 the replies for each. A thread's rows come together, oldest first. */
export function threadsQuery(order: Order, hasReader: boolean): string {
  const first = 'ORDER BY created_at, id LIMIT $7';
  const replies = shown(hasReader, 'thread_id = page.thread_id AND id <> thread_id', first);
  return `WITH threads AS (
      SELECT thread_id, bool_or(id = thread_id) AS has_first, count(*) FILTER (WHERE id <> thread_id) AS reply_count,
             coalesce(max(rank) FILTER (WHERE id = thread_id), 0) AS rank
      FROM ${shown(hasReader)} GROUP BY thread_id
    ),
    page AS (
      SELECT *, row_number() OVER (ORDER BY ${THREAD_ORDERS[order]}) AS place
      FROM (SELECT * FROM threads ORDER BY ${THREAD_ORDERS[order]} LIMIT $5 OFFSET $6) AS picked
    )
    SELECT total, page.thread_id AS of_thread, reply_count::integer, ${shownColumns('$4')}
    FROM (SELECT count(*)::integer AS total FROM threads) AS counted
    LEFT JOIN page ON true
    LEFT JOIN LATERAL (
      SELECT * FROM comments WHERE id = ANY (
        CASE WHEN has_first THEN page.thread_id END || ARRAY(SELECT id FROM ${replies} ${first})
      ) OFFSET 0
    ) AS comments ON true
    ORDER BY place, comments.created_at, comments.id`;
}

const OF_WANTED = 'site = $1 AND target_type = $2 AND target_id = wanted.target_id';

/** Here $3 is a list of ids. */
export const COUNTS_QUERY = `
  SELECT $2::text AS target_type, target_id, (
    (SELECT count(*) FROM comments WHERE ${OF_WANTED} AND status = 'visible') +
    (SELECT count(*) FROM comments WHERE ${OF_WANTED} AND author_id = $4 AND ${SHADOWED})
  )::integer AS count
  FROM unnest($3::text[]) WITH ORDINALITY AS wanted (target_id, place)
  ORDER BY place`;
