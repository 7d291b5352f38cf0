import { Database } from '@moderato/database';
import type { Actor } from '@moderato/events';
import { offsetOf, pageOf, type Page } from '@moderato/http';
import { Outbox } from '@moderato/messaging';
import { Injectable } from '@nestjs/common';
import { endSessions } from '../sessions/session';
import type { Account } from './account';
import { AccountChanges } from './account-changes';
import { viewOfAccount, type AccountQuery, type AccountView, type ListedAccountView } from './account.dto';
import { changeAccount } from './change-account';

const MATCHING = 'FROM accounts WHERE $1::text IS NULL OR email = $1';

/** Whole accounts span sites, so only the operator manages them. */
@Injectable()
export class Accounts {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly changes: AccountChanges,
  ) {}

  async list(query: AccountQuery): Promise<Page<ListedAccountView>> {
    const accounts = await this.database.query<Account & Pick<ListedAccountView, 'roles'>>(
      `SELECT *, array(
         SELECT json_build_object('site', site, 'role', role) FROM roles WHERE account_id = id ORDER BY site
       ) AS roles
       ${MATCHING} ORDER BY id LIMIT $2 OFFSET $3`,
      [query.email, query.page_size, offsetOf(query)],
    );
    const [all] = await this.database.query<{ total: number }>(`SELECT count(*)::int AS total ${MATCHING}`, [
      query.email,
    ]);
    const items = accounts.map((account) => ({ ...viewOfAccount(account), roles: account.roles }));
    return pageOf(query, items, all?.total ?? 0);
  }

  setOperator(id: string, is_operator: boolean, by: Actor): Promise<AccountView> {
    return this.changes.apply({ id, change: 'operator_changed', by }, (_transaction, account) =>
      viewOfAccount(Object.assign(account, { is_operator })),
    );
  }

  signOut(id: string, { by, except }: { by?: Actor; except?: string }): Promise<number> {
    return this.changes.apply({ id, change: 'session_revoked', by }, (transaction) =>
      endSessions(transaction, id, { except }),
    );
  }

  /** Announced as an empty account, which overwrites every service's copy. */
  delete(id: string, by: Actor): Promise<AccountView> {
    return this.outbox.transaction(async (transaction, emit) => {
      const deleted = await changeAccount(
        transaction,
        emit,
        { id, change: 'deleted', by },
        async (account) => {
          const view = viewOfAccount(account);
          await endSessions(transaction, id);
          await transaction.query('DELETE FROM roles WHERE account_id = $1', [id]);
          Object.assign(account, { name: 'Deleted account', email: null, is_operator: false, mail: 'none' });
          return view;
        },
      );
      await transaction.query('DELETE FROM accounts WHERE id = $1', [id]);
      return deleted;
    });
  }
}
