import type { Sql } from '@moderato/database';
import { Outbox } from '@moderato/messaging';
import { Injectable } from '@nestjs/common';
import type { Account } from './account';
import { changeAccount, type AccountChange } from './change-account';

/** For a change that is all there is to its transaction. */
@Injectable()
export class AccountChanges {
  constructor(private readonly outbox: Outbox) {}

  apply<Result>(
    change: AccountChange,
    work: (transaction: Sql, account: Account) => Promise<Result> | Result,
  ): Promise<Result> {
    return this.outbox.transaction((transaction, emit) =>
      changeAccount(transaction, emit, change, (account) => work(transaction, account)),
    );
  }
}
