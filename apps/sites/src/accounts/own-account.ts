import { Database } from '@moderato/database';
import { invalid, Problem } from '@moderato/http';
import type { StaffSession } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { endSessions, maySetPassword, requireSession } from '../sessions/session';
import { Attempts } from '../sign-in/attempts';
import type { Device } from '../sign-in/device';
import { findAccount, type Account } from './account';
import { AccountChanges } from './account-changes';
import type { AccountFields, PasswordChange } from './account.dto';
import { Passwords } from './passwords';

/** What people change about their own account. */
@Injectable()
export class OwnAccount {
  constructor(
    private readonly database: Database,
    private readonly changes: AccountChanges,
    private readonly passwords: Passwords,
    private readonly attempts: Attempts,
  ) {}

  describe(id: string, { name, mail, email }: AccountFields): Promise<Account> {
    return this.changes.apply({ id, change: 'described' }, async (transaction, account) => {
      if (email && email !== account.email) {
        // Nothing proves that the address is theirs, and sites would send their mail to it.
        if (!account.is_operator)
          throw new Problem(403, 'forbidden', "Only an operator's account can change its address.");
        await transaction.query('SELECT pg_advisory_xact_lock(hashtext($1))', [email]);
        if (await findAccount(transaction, 'email', email)) {
          throw new Problem(409, 'email_taken', 'Another account has this address.');
        }
        account.email = email;
      }
      return Object.assign(account, { name: name ?? account.name, mail: mail ?? account.mail });
    });
  }

  /** Ends every other way in that someone else may hold: the other sessions, and sign-in links. */
  async changePassword(
    { id: sessionId }: StaffSession,
    change: PasswordChange,
    device: Device,
  ): Promise<Account> {
    const { session, account: before } = await requireSession(this.database, sessionId);
    if (!maySetPassword(session, before)) await this.requirePassword(before, change.current_password, device);
    const password_hash = await this.passwords.hash(change.new_password);

    return this.changes.apply({ id: before.id, change: 'password_changed' }, async (transaction, account) => {
      // A change from another session may have ended this one meanwhile.
      await requireSession(transaction, sessionId);
      await endSessions(transaction, account.id, { except: sessionId });
      await transaction.query('UPDATE sessions SET by_link = false WHERE id = $1', [sessionId]);
      return Object.assign(account, { password_hash, networks: device.network ? [device.network] : [] });
    });
  }

  private async requirePassword(
    account: Account,
    given: string | null | undefined,
    device: Device,
  ): Promise<void> {
    if (!given) throw invalid([{ pointer: '/current_password', detail: 'is required' }]);
    if (await this.attempts.isPasswordOf(account.email ?? account.id, account, given, device)) return;
    throw new Problem(403, 'wrong_password', 'The current password is wrong.');
  }
}
