import { latestBy } from '@moderato/concurrency';
import type { Sql } from '@moderato/database';
import { keyOfPerson, type Person } from '../person';
import type { PersonalRecord } from './review';
import type { Strike } from './strike';

const ASKED = 'json_to_recordset($1) AS asked (site text, user_id text)';

/** The records of those who got or lost a strike. */
export async function recordsOf(sql: Sql, struck: Person[], relieved: Person[]): Promise<PersonalRecord[]> {
  const people = latestBy([...struck, ...relieved], keyOfPerson, () => false);
  if (people.length === 0) return [];
  const unspent = await sql.query<Strike>(
    `SELECT * FROM strikes JOIN ${ASKED} USING (site, user_id) WHERE ban_id IS NULL ORDER BY struck_at`,
    [JSON.stringify(people)],
  );
  const bans = await sql.query<Person & PersonalRecord['bans'][number]>(
    `SELECT *, (SELECT count(*)::integer FROM strikes WHERE ban_id = bans.id) AS strikes
     FROM bans JOIN ${ASKED} USING (site, user_id) WHERE NOT unfounded ORDER BY id`,
    [JSON.stringify(people)],
  );

  const records = new Map<string, PersonalRecord>();
  const withNewStrike = new Set(struck.map(keyOfPerson));
  for (const { site, user_id } of people) {
    const key = keyOfPerson({ site, user_id });
    records.set(key, { site, user_id, unspent: [], bans: [], hasNewStrike: withNewStrike.has(key) });
  }
  for (const strike of unspent) records.get(keyOfPerson(strike))?.unspent.push(strike);
  for (const ban of bans) records.get(keyOfPerson(ban))?.bans.push(ban);
  return [...records.values()];
}
