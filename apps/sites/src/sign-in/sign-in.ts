import { Database } from '@moderato/database';
import { hashKey } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { findAccount } from '../accounts/account';
import { AccountChanges } from '../accounts/account-changes';
import { startSession, type StartedSession } from '../sessions/session';
import { Attempts } from './attempts';
import type { Device } from './device';
import { invalidLink, wrongCredentials } from './refusals';
import type { Credentials } from './sign-in.dto';

@Injectable()
export class SignIn {
  constructor(
    private readonly database: Database,
    private readonly changes: AccountChanges,
    private readonly attempts: Attempts,
  ) {}

  async withPassword({ email, password }: Credentials, device: Device): Promise<StartedSession> {
    const checked = await findAccount(this.database, 'email', email);
    const isRight = await this.attempts.isPasswordOf(email, checked, password, device);
    if (!checked || !isRight) throw wrongCredentials();
    return this.changes.apply({ id: checked.id, change: 'signed_in' }, (transaction, account) => {
      // The password may have been replaced while it was being checked.
      if (account.password_hash !== checked.password_hash) throw wrongCredentials();
      return startSession(transaction, account, device);
    });
  }

  async withLink(token: string, device: Device): Promise<StartedSession> {
    const usable = 'FROM sign_in_links WHERE hash = $1 AND expires_at > now()';
    const hash = hashKey(token);
    const [link] = await this.database.query<{ account_id: string }>(`SELECT account_id ${usable}`, [hash]);
    if (!link) throw invalidLink();
    return this.changes.apply({ id: link.account_id, change: 'signed_in' }, async (transaction, account) => {
      if ((await transaction.query(`DELETE ${usable} RETURNING hash`, [hash])).length === 0)
        throw invalidLink();
      return startSession(transaction, account, device, { byLink: true });
    });
  }
}
