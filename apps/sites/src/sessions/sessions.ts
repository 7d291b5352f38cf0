import { Database } from '@moderato/database';
import { notFound, type Page, type PageQuery } from '@moderato/http';
import type { StaffSession } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { AccountChanges } from '../accounts/account-changes';
import { viewOfAccount } from '../accounts/account.dto';
import { pageAmong } from '../page-among';
import { maySetPassword, requireSession, type Session } from './session';
import { viewOfSession, type SessionView, type SignedInView } from './session.dto';

@Injectable()
export class Sessions {
  constructor(
    private readonly database: Database,
    private readonly changes: AccountChanges,
  ) {}

  async describe(id: string): Promise<SignedInView> {
    const { session, account } = await requireSession(this.database, id);
    const sites = await this.database.query<SignedInView['sites'][number]>(
      `SELECT slug, name, url, CASE WHEN $2 THEN 'operator' ELSE role END AS role
       FROM sites LEFT JOIN roles ON site = slug AND account_id = $1
       WHERE $2 OR role IS NOT NULL ORDER BY slug`,
      [account.id, account.is_operator],
    );
    return {
      id,
      expires_at: session.expires_at.toISOString(),
      may_set_password: maySetPassword(session, account),
      account: viewOfAccount(account),
      sites,
    };
  }

  async list(current: StaffSession, query: PageQuery): Promise<Page<SessionView>> {
    const open = await this.database.query<Session>(
      'SELECT * FROM sessions WHERE account_id = $1 AND expires_at > now() ORDER BY id DESC',
      [current.account.id],
    );
    return pageAmong(
      query,
      open.map((session) => viewOfSession(session, current.id)),
    );
  }

  end(accountId: string, id: string): Promise<void> {
    return this.changes.apply({ id: accountId, change: 'session_revoked' }, async (transaction) => {
      const ending = 'DELETE FROM sessions WHERE account_id = $1 AND id = $2 RETURNING id';
      if ((await transaction.query(ending, [accountId, id])).length === 0) throw notFound('session');
    });
  }
}
