import { Database, type Sql } from '@moderato/database';
import { Outbox } from '@moderato/messaging';
import { hashKey } from '@moderato/tenancy';
import { excerpt } from '@moderato/text';
import { Injectable } from '@nestjs/common';
import { findAccount, insertAccount } from '../accounts/account';
import { changeAccount } from '../accounts/change-account';
import { Passwords } from '../accounts/passwords';
import { SiteRegistry } from '../registry/site-registry';
import { startSession, type StartedSession } from '../sessions/session';
import { Attempts } from '../sign-in/attempts';
import type { Device } from '../sign-in/device';
import { invalidLink, wrongCredentials } from '../sign-in/refusals';
import { lockRoster } from '../staff/roster';
import { openInvitations, type Invitation } from './invitation';
import { viewOfInvitation, type InvitationAnswer, type InvitationPreview } from './invitation.dto';

/**
 * The only way to gain a role. The sender of an invitation has seen its link, so the link never opens an
 * account that exists: that takes the account's password too.
 */
@Injectable()
export class Joining {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly registry: SiteRegistry,
    private readonly passwords: Passwords,
    private readonly attempts: Attempts,
  ) {}

  async preview(token: string): Promise<InvitationPreview> {
    const invitation = await invitationOf(this.database, token);
    const { slug, name } = await this.registry.get(invitation.site);
    const has_account = (await findAccount(this.database, 'email', invitation.email)) !== undefined;
    return { ...viewOfInvitation(invitation), site: { slug, name }, has_account };
  }

  async accept({ token, name, password }: InvitationAnswer, device: Device): Promise<StartedSession> {
    const { site, email, role } = await invitationOf(this.database, token);
    const known = await findAccount(this.database, 'email', email);
    if (known && !(await this.attempts.isPasswordOf(email, known, password, device)))
      throw wrongCredentials();
    const password_hash = known?.password_hash ?? (await this.passwords.hash(password));
    const newcomer = {
      email,
      name: name ?? excerpt(email.replace(/@.*/, ''), 100),
      password_hash,
      is_operator: false,
    };

    return this.outbox.transaction(async (transaction, emit) => {
      await lockRoster(transaction, site);
      const invitation = await invitationOf(transaction, token);
      const id = known?.id ?? (await insertAccount(transaction, newcomer));
      // While the password was being hashed, the account may have been made, or given another.
      if (!id) throw wrongCredentials();
      return changeAccount(transaction, emit, { id, site, change: 'joined' }, async (account) => {
        if (account.password_hash !== password_hash) throw wrongCredentials();
        await transaction.query('DELETE FROM invitations WHERE id = $1', [invitation.id]);
        await transaction.query(
          `INSERT INTO roles (site, account_id, role) VALUES ($1, $2, $3)
           ON CONFLICT (site, account_id) DO UPDATE SET role = $3`,
          [site, id, role],
        );
        return startSession(transaction, account, device);
      });
    });
  }
}

async function invitationOf(sql: Sql, token: string): Promise<Invitation> {
  const [invitation] = await openInvitations(sql, 'hash', hashKey(token));
  if (!invitation) throw invalidLink();
  return invitation;
}
