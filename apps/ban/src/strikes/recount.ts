import type { Sql } from '@moderato/database';
import type { Emit } from '@moderato/messaging';
import type { Site } from '@moderato/tenancy';
import { BanLedger } from '../bans/ban-ledger';
import { standingsOf } from '../decisions/steps';
import type { Person } from '../person';
import { recordsOf } from './records';
import { BY_POLICY, review, type Review } from './review';

/** Instances take turns on a site, since one person's comments can be in any partition. */
export async function lockStrikes(transaction: Sql, slugs: string[]): Promise<void> {
  await transaction.query(
    "SELECT pg_advisory_xact_lock(hashtextextended('strikes.' || slug, 0)) FROM unnest($1::text[]) AS slug",
    [slugs.toSorted()],
  );
}

/** Under that lock, brings these comments' strikes in line with their steps, and their authors' bans with those. */
export async function recountStrikes(
  transaction: Sql,
  emit: Emit,
  commentIds: string[],
  sites: (Site | undefined)[],
): Promise<void> {
  if (commentIds.length === 0) return;
  const { struck, relieved } = await updateStrikes(transaction, commentIds);
  const settings = new Map(sites.map((site) => [site?.slug, site?.policy.strikes]));
  const bannable = struck.filter(({ site }) => settings.get(site)?.ban_after);
  const now = new Date();
  const reviews = (await recordsOf(transaction, bannable, relieved)).flatMap((record) => {
    const own = settings.get(record.site);
    return own ? review(record, own, now) : [];
  });
  if (reviews.length > 0) await apply(transaction, new BanLedger(transaction, emit), reviews);
}

async function updateStrikes(
  sql: Sql,
  commentIds: string[],
): Promise<Record<'struck' | 'relieved', Person[]>> {
  const strikes = (await standingsOf(sql, commentIds)).flatMap(({ strike }) => strike ?? []);
  const relieved = await sql.query<Person>(
    'DELETE FROM strikes WHERE comment_id = ANY ($1) AND comment_id <> ALL ($2) RETURNING site, user_id',
    [commentIds, strikes.map(({ comment_id }) => comment_id)],
  );
  const struck = await sql.query<Person>(
    `WITH given AS (SELECT * FROM json_populate_recordset(NULL::steps, $1)),
     restated AS (
       UPDATE strikes SET status = given.status, struck_by = decided_by
       FROM given WHERE strikes.comment_id = given.comment_id
     )
     INSERT INTO strikes SELECT comment_id, site, user_id, status, decided_at, decided_by FROM given
     ON CONFLICT DO NOTHING RETURNING site, user_id`,
    [JSON.stringify(strikes)],
  );
  return { struck, relieved };
}

async function apply(sql: Sql, ledger: BanLedger, reviews: Review[]): Promise<void> {
  const unfounded = reviews.flatMap((one) => one.unfounded);
  await sql.query('UPDATE bans SET unfounded = true WHERE id = ANY ($1)', [unfounded]);
  // The strikes that are left of a ban cut short count again. Those of one that was served stay spent.
  const lifted = await ledger.lift(unfounded, BY_POLICY);
  await sql.query('UPDATE strikes SET ban_id = NULL WHERE ban_id = ANY ($1)', [lifted.map(({ id }) => id)]);

  await ledger.issue(reviews.flatMap(({ issued }) => issued));
  await sql.query(
    `UPDATE strikes SET ban_id = spent.ban_id
     FROM json_to_recordset($1) AS spent (comment_id uuid, ban_id uuid) WHERE strikes.comment_id = spent.comment_id`,
    [JSON.stringify(reviews.flatMap(({ spent }) => spent))],
  );
}
