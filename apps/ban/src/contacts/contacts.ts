import { latestBy } from '@moderato/concurrency';
import type { Sql, Statements } from '@moderato/database';
import { isMember } from '@moderato/policy';
import { isPurged } from '@moderato/tombstones';
import { keyOfPerson, type Person } from '../person';

/** An address that came with a verified id. */
export interface Contact extends Person {
  email: string;
  vouched_at: string;
  /** The comment that it came with, and is purged with. */
  comment_id: string | null;
}

type MaybePerson = Pick<Person, 'site'> & { user_id: string | null };

/** Keeps each member's latest. An anonymous author's address is only typed, and may be anyone's. */
export async function rememberContacts(sql: Statements, contacts: Contact[]): Promise<void> {
  const latest = latestBy(
    contacts.filter(({ user_id }) => isMember(user_id)),
    keyOfPerson,
    (contact, other) => contact.vouched_at > other.vouched_at,
  );
  if (latest.length === 0) return;
  await sql.query(
    `INSERT INTO contacts SELECT * FROM json_populate_recordset(NULL::contacts, $1) AS given
     WHERE NOT ${isPurged('given.comment_id')} ORDER BY site, user_id
     ON CONFLICT (site, user_id) DO UPDATE
     SET email = excluded.email, vouched_at = excluded.vouched_at, comment_id = excluded.comment_id
     WHERE contacts.vouched_at < excluded.vouched_at`,
    [JSON.stringify(latest)],
  );
}

/** Looks all of them up at once, and returns what gives each their address. */
export async function contactsOf(
  sql: Sql,
  people: MaybePerson[],
): Promise<(person: MaybePerson) => string | null> {
  const contacts = await sql.query<Contact>(
    'SELECT * FROM unnest($1::text[], $2::text[]) AS asked (site, user_id) JOIN contacts USING (site, user_id)',
    [people.map(({ site }) => site), people.map(({ user_id }) => user_id)],
  );
  const emails = new Map(contacts.map((contact) => [keyOfPerson(contact), contact.email]));
  return ({ site, user_id }) =>
    user_id === null ? null : (emails.get(keyOfPerson({ site, user_id })) ?? null);
}
