import type { Sql } from '@moderato/database';
import type { Actor } from '@moderato/events';
import { notFound } from '@moderato/http';
import type { Emit } from '@moderato/messaging';
import { findAccount, insertAccount } from '../accounts/account';
import { viewOfAccount } from '../accounts/account.dto';
import { changeAccount } from '../accounts/change-account';
import type { SignInLinkView } from './sign-in.dto';
import { linkTo, newToken } from './tokens';

const LIFETIME_MS = 24 * 3600_000;
const FIRST_OPERATOR = { name: 'Operator', email: null, password_hash: null, is_operator: true };

/** A link that signs in once, in place of the account's earlier ones. With no address, for an operator's account. */
export async function issueSignInLink(
  transaction: Sql,
  emit: Emit,
  { email, publicUrl, by }: { email?: string | null; publicUrl: string; by: Actor },
): Promise<SignInLinkView> {
  const id = email
    ? (await findAccount(transaction, 'email', email))?.id
    : await operatorAccount(transaction);
  if (!id) throw notFound('account');
  return changeAccount(transaction, emit, { id, change: 'link_issued', by }, async (account) => {
    const { token, hash } = newToken('link');
    const expires_at = new Date(Date.now() + LIFETIME_MS).toISOString();
    await transaction.query('DELETE FROM sign_in_links WHERE account_id = $1', [id]);
    await transaction.query('INSERT INTO sign_in_links VALUES ($1, $2, $3)', [hash, id, expires_at]);
    return { link: linkTo(publicUrl, 'sign-in', token), expires_at, account: viewOfAccount(account) };
  });
}

async function operatorAccount(transaction: Sql): Promise<string | undefined> {
  // So that two first requests make one account.
  await transaction.query('LOCK TABLE operator IN EXCLUSIVE MODE');
  const [oldest] = await transaction.query<{ id: string }>(
    'SELECT id FROM accounts WHERE is_operator ORDER BY id LIMIT 1',
  );
  return oldest?.id ?? insertAccount(transaction, FIRST_OPERATOR);
}
