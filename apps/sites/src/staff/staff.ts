import { Database } from '@moderato/database';
import type { Actor, StaffRole } from '@moderato/events';
import { notFound, Problem } from '@moderato/http';
import { Outbox } from '@moderato/messaging';
import type { Caller } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { changeAccount } from '../accounts/change-account';
import { lockRoster, rosterOf } from './roster';
import { viewOfStaff, type StaffView } from './staff.dto';

interface RoleChange {
  site: string;
  id: string;
  /** None removes them from the site. */
  role: StaffRole | undefined;
  caller: Caller;
  by: Actor;
}

/** Who has which role on one site. It never touches the rest of an account. */
@Injectable()
export class Staff {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
  ) {}

  async list(site: string): Promise<StaffView[]> {
    return (await rosterOf(this.database, site)).map(viewOfStaff);
  }

  setRole({ site, id, role, caller, by }: RoleChange): Promise<StaffView> {
    return this.outbox.transaction(async (transaction, emit) => {
      await lockRoster(transaction, site);
      const roster = await rosterOf(transaction, site);
      const member = roster.find((one) => one.id === id);
      if (!member) throw notFound('staff member');
      const keepsAdmin = role === 'admin' || roster.some((one) => one !== member && one.role === 'admin');
      if (!keepsAdmin && caller !== 'operator') {
        throw new Problem(409, 'last_admin', 'The site would have no admin. Make someone else one first.');
      }
      await changeAccount(
        transaction,
        emit,
        { id, site, by, change: role ? 'role_changed' : 'removed' },
        () =>
          role
            ? transaction.query('UPDATE roles SET role = $3 WHERE site = $1 AND account_id = $2', [
                site,
                id,
                role,
              ])
            : transaction.query('DELETE FROM roles WHERE site = $1 AND account_id = $2', [site, id]),
      );
      return viewOfStaff({ ...member, role: role ?? member.role });
    });
  }
}
