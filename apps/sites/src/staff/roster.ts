import type { Sql } from '@moderato/database';
import { notFound } from '@moderato/http';
import type { StaffRow } from './staff.dto';

/** Counts open invitations too. It keeps a site's staff small enough to be read whole. */
export const MAX_STAFF = 500;

export function rosterOf(sql: Sql, site: string): Promise<StaffRow[]> {
  return sql.query<StaffRow>(
    `SELECT id, name, email, role, joined_at FROM roles JOIN accounts ON id = account_id
     WHERE site = $1 ORDER BY joined_at, id`,
    [site],
  );
}

/** One change to a site's staff at a time. Take it before the account's own lock. */
export async function lockRoster(transaction: Sql, site: string): Promise<void> {
  const locked = await transaction.query('SELECT FROM sites WHERE slug = $1 FOR NO KEY UPDATE', [site]);
  if (locked.length === 0) throw notFound('site');
}
