import type { Figure } from './figures';

/** `$1` is the sites, and `$2` and `$3` are the period. */
const IN_PERIOD = 'site = ANY ($1) AND at >= $2 AND at < $3';
const DAY = `(at AT TIME ZONE 'UTC')::date`;

const sum = (condition: string) => `coalesce(sum(amount) FILTER (WHERE ${condition}), 0)::integer`;
const median = (since: string, condition: string) =>
  `round((percentile_cont(0.5) WITHIN GROUP (ORDER BY greatest(0, date_part('epoch', at - ${since}))) FILTER (WHERE ${condition}))::numeric, 3)::float`;
const has = (trait: string) => `'${trait}' = ANY (traits)`;

/** A row for each day that has anything, and one whose `day` is null for the whole period. */
function byDay(rows: string, figures: Partial<Record<Figure, string>>): string {
  const columns = Object.entries(figures).map(([name, expression]) => `${expression} AS ${name}`);
  return `SELECT day::text, ${columns.join(', ')} FROM (${rows}) AS counted GROUP BY ROLLUP (counted.day)`;
}

const VOLUMES = byDay(
  `SELECT ${DAY} AS day, kind, outcome, traits, count(*) AS amount FROM activity WHERE ${IN_PERIOD} GROUP BY 1, 2, 3, 4`,
  {
    comments: sum(`kind = 'comment'`),
    edits: sum(`kind = 'edit'`),
    deleted_by_author: sum(`kind = 'comment.deleted' AND NOT ${has('with_parent')} AND ${has('by_author')}`),
    deleted_by_staff: sum(
      `kind = 'comment.deleted' AND NOT ${has('with_parent')} AND NOT ${has('by_author')}`,
    ),
    deleted_with_parent: sum(`kind = 'comment.deleted' AND ${has('with_parent')}`),
    purged: sum(`kind = 'comment.purged'`),
    automatic: sum(`kind = 'automatic'`),
    automatic_published: sum(`kind = 'automatic' AND outcome = 'publish'`),
    automatic_held: sum(`kind = 'automatic' AND outcome = 'hold'`),
    automatic_spam: sum(`kind = 'automatic' AND outcome = 'spam'`),
    automatic_rejected: sum(`kind = 'automatic' AND outcome IN ('reject', 'retry')`),
    automatic_hidden: sum(`kind = 'automatic' AND outcome = 'hide'`),
    held_by_reports: sum(`kind = 'report_hold'`),
    undone: sum(`kind = 'undo'`),
    reports: sum(`kind = 'comment.reported'`),
    bans: sum(`kind = 'ban.changed' AND outcome = 'created'`),
    bans_automatic: sum(`kind = 'ban.changed' AND outcome = 'created' AND ${has('by_policy')}`),
    bans_permanent: sum(`kind = 'ban.changed' AND outcome = 'created' AND ${has('permanent')}`),
    bans_shadow: sum(`kind = 'ban.changed' AND outcome = 'created' AND ${has('shadow')}`),
    bans_lifted: sum(`kind = 'ban.changed' AND outcome = 'lifted'`),
  },
);

const IS_REMOVAL = `outcome IN ('spam', 'hidden')`;
const ENDS_HOLD = `was IN ('hold', 'held') AND outcome <> 'held'`;
const REVERSES = `(was IN ('publish', 'visible') AND ${IS_REMOVAL} AND NOT ${has('with_ban')}
                   OR was IN ('spam', 'reject', 'retry', 'hide', 'hidden') AND outcome = 'visible')`;

/** Each ruling beside the decision that it replaced, as if those that were undone had never been made. */
const RULINGS = byDay(
  `WITH decisions AS (
     SELECT *, lead(undoes) OVER (PARTITION BY about, revision ORDER BY sequence) AS next_undoes FROM activity
     WHERE type = 'comment.decided' AND site = ANY ($1)
       AND about IN (SELECT about FROM activity WHERE ${IN_PERIOD} AND kind = 'ruling')
   ), standing AS (
     SELECT *, ${DAY} AS day, lag(outcome) OVER course AS was, lag(at) OVER course AS was_at,
            lag(kind = 'automatic' AND NOT ${has('restrained')}) OVER course AS was_automatic
     FROM decisions WHERE kind <> 'undo' AND next_undoes IS DISTINCT FROM sequence
     WINDOW course AS (PARTITION BY about ORDER BY revision, sequence)
   )
   SELECT * FROM standing WHERE ${IN_PERIOD} AND kind = 'ruling'`,
  {
    human: sum('true'),
    human_published: sum(`outcome = 'visible'`),
    human_held: sum(`outcome = 'held'`),
    human_spam: sum(`outcome = 'spam'`),
    human_hidden: sum(`outcome = 'hidden'`),
    human_with_ban: sum(has('with_ban')),
    holds_published: sum(`${ENDS_HOLD} AND outcome = 'visible'`),
    holds_removed: sum(`${ENDS_HOLD} AND ${IS_REMOVAL}`),
    median_seconds_to_ruling: median('was_at', ENDS_HOLD),
    reversals: sum(REVERSES),
    reversals_removed: sum(`${REVERSES} AND was_automatic AND ${IS_REMOVAL}`),
    reversals_restored: sum(`${REVERSES} AND was_automatic AND outcome = 'visible'`),
    reversals_of_rulings: sum(`${REVERSES} AND NOT was_automatic`),
  },
);

/** An undo reopens the reports that its ruling had closed. */
const RESOLUTIONS = byDay(
  `SELECT * FROM (
     SELECT *, ${DAY} AS day, lead(outcome) OVER (PARTITION BY about ORDER BY at, event_id) AS next FROM activity
     WHERE site = ANY ($1) AND at >= $2 AND kind = 'comment.reports-resolved'
   ) AS resolutions WHERE at < $3 AND next IS DISTINCT FROM 'reopened'`,
  { reports_upheld: sum(`outcome = 'upheld'`), reports_dismissed: sum(`outcome = 'dismissed'`) },
);

const APPEALS = byDay(
  `SELECT *, ${DAY} AS day FROM activity WHERE ${IN_PERIOD} AND type = 'appeal.changed'`,
  {
    appeals: sum('sequence = 1'),
    appeals_against_bans: sum(`sequence = 1 AND ${has('against_ban')}`),
    appeals_approved: sum(`outcome = 'approved'`),
    appeals_rejected: sum(`outcome = 'rejected'`),
    median_seconds_to_appeal_answer: median('filed_at', `outcome <> 'pending'`),
  },
);

export const STATEMENTS = [VOLUMES, RULINGS, RESOLUTIONS, APPEALS];
