import { normalizeEmail, type Suspect } from '@moderato/ban-list';
import type { Sql } from '@moderato/database';
import { ALL_SITES } from '@moderato/events';
import { offsetOf } from '@moderato/http';
import type { BanQuery } from './ban.dto';
import { BanEntity, isActiveAt } from './ban.entity';
import { networkOf } from './network';

const STATES = { active: isActiveAt(':now'), ended: `NOT (${isActiveAt(':now')})`, all: 'true' };
const COLUMNS = { user_id: 'user_id', email: 'email', ip: 'network' };

/** The bans that hold on these sites, newest first, and how many there are. */
export function searchBans(sql: Sql, slugs: string[], query: BanQuery): Promise<[BanEntity[], number]> {
  const { state, kind, scope, user_id, email, ip, shadow, automatic } = query;
  const sites = [...(scope === 'all_sites' ? [] : slugs), ...(scope === 'site' ? [] : [ALL_SITES])];
  const search = sql.entities
    .createQueryBuilder(BanEntity, 'bans')
    .where('site = ANY (:sites)', { sites })
    .andWhere(STATES[state], { now: new Date() });
  if (kind) search.andWhere(`${COLUMNS[kind]} IS NOT NULL`);
  if (user_id) search.andWhere('user_id = :user_id', { user_id });
  if (email) search.andWhere('email = :email', { email: normalizeEmail(email) });
  if (ip) search.andWhere('network && :network', { network: networkOf(ip) });
  if (shadow) search.andWhere('shadow = :shadow', { shadow });
  if (automatic) search.andWhere('(strikes_needed IS NOT NULL) = :automatic', { automatic });
  return search.orderBy('id', 'DESC').offset(offsetOf(query)).limit(query.page_size).getManyAndCount();
}

/** For each of these normalized suspects, the active bans that cover them, the one that ends last first. */
export async function bansCovering(
  sql: Sql,
  suspects: (Suspect & { site: string })[],
): Promise<BanEntity[][]> {
  const asked = suspects.map(({ site, user_id, email, ip }, index) => ({ index, site, user_id, email, ip }));
  const rows = await sql.query<BanEntity & { index: number }>(
    `SELECT asked.index, bans.*
     FROM json_to_recordset($1) AS asked (index integer, site text, user_id text, email text, ip inet),
     LATERAL (
       SELECT * FROM bans
       WHERE (user_id = asked.user_id OR email = asked.email OR network >>= asked.ip)
         AND site IN (asked.site, $2) AND ${isActiveAt('$3')}
       ORDER BY until DESC NULLS FIRST
     ) AS bans`,
    [JSON.stringify(asked), ALL_SITES, new Date()],
  );
  const covering = suspects.map((): BanEntity[] => []);
  for (const { index, ...ban } of rows) covering[index]?.push(ban);
  return covering;
}
