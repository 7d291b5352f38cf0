import type { Sql } from '@moderato/database';
import type { Policy } from '@moderato/policy';
import { BATCH_SIZE } from '../people/scope';

/** Something that a service holds only for one of the policy's periods, or for `nothing` once it is spent. */
export interface Expiry {
  after: keyof Policy['retention'] | 'nothing';
  /** Removes a bounded batch of what is older, and says whether more may be left. */
  expire: (site: string, before: Date) => Promise<boolean>;
}

/** The statement takes the site and the time, and returns a row for each one that it has changed. */
export function addressExpiry(sql: Sql, statement: string): Expiry {
  return {
    after: 'ip_days',
    expire: async (site, before) => (await sql.query(statement, [site, before])).length === BATCH_SIZE,
  };
}
