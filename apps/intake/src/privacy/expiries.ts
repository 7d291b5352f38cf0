import type { Sql } from '@moderato/database';
import { addressExpiry, BATCH_SIZE, type Expiry } from '@moderato/privacy';

/** The hashes go too: all else that went into them is known, so an address could be found by trying. */
const STATEMENTS = [
  `UPDATE comments SET author = author || '{"ip": null, "user_agent": null}', request_hash = NULL
   WHERE id = ANY (ARRAY(
     SELECT id FROM comments
     WHERE site = $1 AND created_at < $2 AND coalesce(author ->> 'ip', author ->> 'user_agent') IS NOT NULL
     ORDER BY created_at LIMIT ${BATCH_SIZE} FOR NO KEY UPDATE SKIP LOCKED
   )) RETURNING 1`,
  `UPDATE reports SET trusted_network = NULL WHERE ctid = ANY (ARRAY(
     SELECT ctid FROM reports
     WHERE reported_at < $2 AND trusted_network IS NOT NULL AND (SELECT site FROM comments WHERE id = comment_id) = $1
     LIMIT ${BATCH_SIZE} FOR UPDATE SKIP LOCKED
   )) RETURNING 1`,
];

export function expiries(sql: Sql): Expiry[] {
  return STATEMENTS.map((statement) => addressExpiry(sql, statement));
}
