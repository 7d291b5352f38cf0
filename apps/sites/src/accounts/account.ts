import type { Sql } from '@moderato/database';
import { newId, type MailChoice } from '@moderato/events';

export interface Account {
  id: string;
  /** In lower case. Only the operator's first account can be without. */
  email: string | null;
  name: string;
  password_hash: string | null;
  is_operator: boolean;
  mail: MailChoice;
  /** The last few networks that it signed in from. */
  networks: string[];
  /** Counts the account's changes, so that consumers can tell a stale event. */
  sequence: number;
  created_at: Date;
}

export async function findAccount(sql: Sql, by: 'id' | 'email', value: string): Promise<Account | undefined> {
  return (await sql.query<Account>(`SELECT * FROM accounts WHERE ${by} = $1`, [value]))[0];
}

/** The new account's id, or `undefined` if the address has one already. It is announced with its first change. */
export async function insertAccount(
  transaction: Sql,
  account: Pick<Account, 'email' | 'name' | 'password_hash' | 'is_operator'>,
): Promise<string | undefined> {
  const [inserted] = await transaction.query<{ id: string }>(
    `INSERT INTO accounts (id, email, name, password_hash, is_operator) VALUES ($1, $2, $3, $4, $5)
     ON CONFLICT (email) DO NOTHING RETURNING id`,
    [newId(), account.email, account.name, account.password_hash, account.is_operator],
  );
  return inserted?.id;
}
