import { ALL_SITES } from '@moderato/events';

// Each gives a timeline's events as `event_id`, `type`, `at` and `place`. `$1` is the site, and `$2` whom it is about.

const ON_SITE = `site IN ($1, '${ALL_SITES}')`;
const STEPS = "'comment.submitted', 'comment.imported', 'comment.decided', 'comment.purged'";
const ROWS = 'SELECT event_id, type, at, (about, revision, sequence, event_id) AS place FROM activity';

export interface Selection {
  statement: string;
  order: string;
}

const newestFirst = (statement: string): Selection => ({ statement, order: 'at DESC, place DESC' });

/** The services' clocks differ, so a step is placed no earlier than those that it follows. */
export const OF_COMMENT: Selection = {
  statement: `
    SELECT id AS event_id, type, max(time) OVER (ORDER BY revision, sequence) AS at, (0, revision, sequence, id) AS place
    FROM events, json_to_record(event -> 'data') AS step (revision bigint, sequence bigint)
    WHERE subject = $2 AND site = $1 AND type IN ('comment.scored', ${STEPS})
    UNION ALL
    SELECT event_id, type, at, (1, revision, sequence, event_id) FROM activity
    WHERE about = ANY ($2 || ARRAY(SELECT erasure_id::text FROM erased_ids WHERE id = $2)) AND ${ON_SITE}
      AND type NOT IN (${STEPS})
      AND EXISTS (SELECT FROM events WHERE subject = $2 AND site = $1 AND type LIKE 'comment.%')`,
  order: 'at, place',
};

/** What they did and what was done to them. Reports and purges name only the comment. */
export const OF_AUTHOR = newestFirst(`
  ${ROWS} WHERE ${ON_SITE} AND user_id = $2
  UNION ALL
  ${ROWS} WHERE site = $1 AND actor = 'user:' || $2
  UNION ALL
  SELECT found.* FROM (SELECT DISTINCT about FROM activity WHERE site = $1 AND user_id = $2 AND kind IN ('comment', 'comment.imported')) AS own,
    LATERAL (${ROWS} WHERE about = own.about AND ${ON_SITE} AND user_id IS DISTINCT FROM $2) AS found`);

export const OF_STAFF = newestFirst(`
  ${ROWS} WHERE ${ON_SITE} AND actor = $2
  UNION ALL
  ${ROWS} WHERE about = $2 AND type = 'staff.configured' AND (${ON_SITE} AND actor IS DISTINCT FROM $2
    OR site = '' AND EXISTS (SELECT FROM activity WHERE about = $2 AND site = $1))`);

export const OF_SITE = newestFirst(
  `${ROWS} WHERE site IN ($1, $2) AND type NOT LIKE 'comment.%' AND kind <> 'account'`,
);
