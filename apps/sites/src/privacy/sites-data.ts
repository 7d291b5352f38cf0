import { Database } from '@moderato/database';
import { ALL_SITES, type ErasureWork } from '@moderato/events';
import {
  addressExpiry,
  EMAILS,
  PersonalData,
  SITE,
  type Erasure,
  type Expiry,
  type Holding,
} from '@moderato/privacy';
import { Injectable } from '@nestjs/common';

const HOLDINGS: Holding[] = [
  {
    name: 'staff_accounts',
    of: 'person',
    from: 'accounts JOIN roles ON account_id = id',
    where: `site = ${SITE} AND email = ANY (${EMAILS})`,
    fields: 'id, name, email, role, joined_at',
  },
  {
    name: 'invitations',
    of: 'person',
    from: 'invitations',
    where: `site = ${SITE} AND email = ANY (${EMAILS})`,
    fields: 'email, role, invited_by, created_at, expires_at',
  },
];

/** An account belongs to no site. There are few, so one statement takes them all. */
const ADDRESSES = `
  WITH ended AS (DELETE FROM sessions WHERE $1 = '${ALL_SITES}' AND created_at < $2)
  UPDATE accounts SET networks = '{}' WHERE $1 = '${ALL_SITES}' AND signed_in_at < $2 AND networks <> '{}'`;

/** This service knows only staff. An erasure leaves them be, or an auditor could remove the site's admins by it. */
@Injectable()
export class SitesData extends PersonalData {
  readonly service = 'sites';
  readonly holdings = HOLDINGS;
  override readonly expiries: Expiry[];

  constructor(database: Database) {
    super();
    this.expiries = [addressExpiry(database, ADDRESSES)];
  }

  erase(erasure: Erasure): Promise<ErasureWork['kept']> {
    return erasure.kept(...HOLDINGS);
  }
}
