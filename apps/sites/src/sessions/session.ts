import type { Sql } from '@moderato/database';
import { newId } from '@moderato/events';
import { unauthorized } from '@moderato/tenancy';
import { findAccount, type Account } from '../accounts/account';
import type { Device } from '../sign-in/device';
import { newToken } from '../sign-in/tokens';

export const SESSION_SECONDS = 14 * 86_400;
const MAX_SESSIONS = 20;
const MAX_NETWORKS = 10;
const SET_PASSWORD_MS = 15 * 60_000;

export interface Session {
  id: string;
  account_id: string;
  /** Whether it began with a one-time link, and has set no password since. */
  by_link: boolean;
  ip: string | null;
  user_agent: string | null;
  created_at: Date;
  expires_at: Date;
}

export interface StartedSession {
  id: string;
  token: string;
}

/** Part of a change to the account. One session too many ends the oldest. */
export async function startSession(
  transaction: Sql,
  account: Account,
  { ip, network, userAgent }: Device,
  { byLink = false } = {},
): Promise<StartedSession> {
  const id = newId();
  const { token, hash } = newToken('session');
  await transaction.query(
    `DELETE FROM sessions WHERE account_id = $1 AND id NOT IN (
       SELECT id FROM sessions WHERE account_id = $1 AND expires_at > now() ORDER BY id DESC LIMIT $2
     )`,
    [account.id, MAX_SESSIONS - 1],
  );
  await transaction.query(
    `WITH seen AS (UPDATE accounts SET signed_in_at = now() WHERE id = $2)
     INSERT INTO sessions (id, account_id, hash, by_link, ip, user_agent, expires_at)
     VALUES ($1, $2, $3, $4, $5, $6, now() + make_interval(secs => $7))`,
    [id, account.id, hash, byLink, ip, userAgent, SESSION_SECONDS],
  );
  if (network) account.networks = [...new Set([network, ...account.networks])].slice(0, MAX_NETWORKS);
  return { id, token };
}

/** Also voids the account's sign-in links, each of which would start another. Returns how many ended. */
export async function endSessions(
  transaction: Sql,
  accountId: string,
  { except }: { except?: string } = {},
): Promise<number> {
  await transaction.query('DELETE FROM sign_in_links WHERE account_id = $1', [accountId]);
  const ended = await transaction.query<{ was_open: boolean }>(
    'DELETE FROM sessions WHERE account_id = $1 AND id IS DISTINCT FROM $2 RETURNING expires_at > now() AS was_open',
    [accountId, except],
  );
  return ended.filter(({ was_open }) => was_open).length;
}

/** The guard goes by a copy, which can be a moment behind. */
export async function requireSession(sql: Sql, id: string): Promise<{ session: Session; account: Account }> {
  const [session] = await sql.query<Session>('SELECT * FROM sessions WHERE id = $1', [id]);
  const account = session && (await findAccount(sql, 'id', session.account_id));
  if (!session || !account) throw unauthorized('The session has ended. Sign in again.');
  return { session, account };
}

/** Whether a new password is taken without the present one. */
export function maySetPassword({ by_link, created_at }: Session, { password_hash }: Account): boolean {
  return password_hash === null || (by_link && Date.now() - created_at.getTime() < SET_PASSWORD_MS);
}
