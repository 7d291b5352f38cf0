import type { Sql } from '@moderato/database';
import { newId } from '@moderato/events';
import { isPurged } from '@moderato/tombstones';
import type { NewDelivery } from './delivery';

/** Past this many on one list within the window, a recipient's mail waits a window more, as one digest. */
const FLOOD = { mails: 10, window: `interval '10 minutes'` };

const RECENT_ON_LIST = `
  SELECT count(*) FROM (
    SELECT FROM deliveries
    WHERE (recipient, site, list) = (given.recipient, given.site, given.list) AND list IS NOT NULL
      AND created_at > now() - ${FLOOD.window} AND kind <> 'digest' LIMIT ${FLOOD.mails}
  ) AS recent`;

const KNOWS_IT_WAS_HELD = `
  SELECT FROM deliveries
  WHERE (comment_id, recipient) = (given.comment_id, given.recipient) AND kind = 'held' AND state <> 'dropped'`;

/**
 * Each becomes `due`, as a mail of its own, or is `collected` for its list's next digest. Updating that digest
 * locks it, so it cannot go without what is being added.
 */
export async function addDeliveries(sql: Sql, deliveries: NewDelivery[]): Promise<void> {
  if (deliveries.length === 0) return;
  const rows = deliveries.map(({ digest_at, ...delivery }) => ({
    id: newId(),
    due_at: digest_at,
    ...delivery,
  }));
  await sql.query(
    `WITH paced AS (
       SELECT *, CASE
         WHEN due_at IS NOT NULL OR list IS NULL THEN due_at
         WHEN row_number() OVER (PARTITION BY recipient, site, list ORDER BY id) + (${RECENT_ON_LIST}) > ${FLOOD.mails}
         THEN now() + ${FLOOD.window}
       END AS digest_at
       FROM json_populate_recordset(NULL::deliveries, $1) AS given
       WHERE NOT ${isPurged('given.comment_id')} AND NOT (kind = 'published' AND EXISTS (${KNOWS_IT_WAS_HELD}))
     ),
     added AS (
       INSERT INTO deliveries
         (id, site, kind, occasion, recipient, list, comment_id, while_status, while_revision, letter, state, mail_id, due_at)
       SELECT id, site, kind, occasion, recipient, list, comment_id, while_status, while_revision, letter,
              CASE WHEN digest_at IS NULL THEN 'due' ELSE 'collected' END,
              CASE WHEN digest_at IS NULL THEN id END,
              CASE WHEN digest_at IS NULL THEN clock_timestamp() END
       FROM paced ORDER BY id
       ON CONFLICT DO NOTHING RETURNING id
     ),
     digests AS (
       SELECT gen_random_uuid() AS id, recipient, site, list, min(digest_at) AS due_at
       FROM paced WHERE digest_at IS NOT NULL AND id IN (SELECT id FROM added) GROUP BY recipient, site, list
     )
     INSERT INTO deliveries (id, mail_id, recipient, site, list, due_at, kind, state)
     SELECT id, id, recipient, site, list, due_at, 'digest', 'due' FROM digests ORDER BY recipient, site, list
     ON CONFLICT (recipient, site, list) WHERE kind = 'digest' AND attempts = 0
     DO UPDATE SET due_at = least(deliveries.due_at, excluded.due_at)`,
    [JSON.stringify(rows)],
  );
}
