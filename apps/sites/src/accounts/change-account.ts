import type { Sql } from '@moderato/database';
import { createEvent, type Actor, type DomainEvent, type StaffRole } from '@moderato/events';
import { notFound } from '@moderato/http';
import type { Emit } from '@moderato/messaging';
import type { Account } from './account';

export interface AccountChange {
  id: string;
  change:
    | 'created'
    | 'joined'
    | 'role_changed'
    | 'removed'
    | 'described'
    | 'password_changed'
    | 'operator_changed'
    | 'signed_in'
    | 'session_revoked'
    | 'link_issued'
    | 'deleted';
  /** The site whose role changes. */
  site?: string;
  /** Without it, the account's own holder. */
  by?: Actor;
}

/**
 * Every change to an account goes through here: one at a time, and announced with the whole account.
 * What `work` sets on the account is stored.
 */
export async function changeAccount<Result>(
  transaction: Sql,
  emit: Emit,
  change: AccountChange,
  work: (account: Account) => Promise<Result> | Result,
): Promise<Result> {
  const [account] = await transaction.query<Account>('SELECT * FROM accounts WHERE id = $1 FOR UPDATE', [
    change.id,
  ]);
  if (!account) throw notFound('account');
  const result = await work(account);
  const { id, email, name, password_hash, is_operator, mail, networks } = account;
  await transaction.query(
    `UPDATE accounts SET (email, name, password_hash, is_operator, mail, networks, sequence) =
       ($2, $3, $4, $5, $6, $7, $8) WHERE id = $1`,
    [id, email, name, password_hash, is_operator, mail, networks, ++account.sequence],
  );
  emit(await staffConfigured(transaction, account, change));
  return result;
}

async function staffConfigured(
  transaction: Sql,
  { id, sequence, name, email, is_operator, mail }: Account,
  { change, site, by = { kind: 'staff', id, name } }: AccountChange,
): Promise<DomainEvent> {
  const roles = await transaction.query<{ site: string; role: StaffRole }>(
    'SELECT site, role FROM roles WHERE account_id = $1 ORDER BY site',
    [id],
  );
  const open = await transaction.query<{ id: string; hash: string; expires_at: Date }>(
    'SELECT id, hash, expires_at FROM sessions WHERE account_id = $1 AND expires_at > now() ORDER BY id',
    [id],
  );
  const sessions = open.map((session) => ({ ...session, expires_at: session.expires_at.toISOString() }));
  const cause = { change, changed_site: site ?? null, by };
  return createEvent('sites', 'staff.configured', {
    subject: id,
    data: { staff_id: id, sequence, ...cause, is_operator, roles, mail, sessions, personal: { name, email } },
  });
}
