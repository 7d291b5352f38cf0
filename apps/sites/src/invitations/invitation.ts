import type { Sql } from '@moderato/database';
import type { Actor, StaffRole } from '@moderato/events';

export interface Invitation {
  id: string;
  site: string;
  email: string;
  role: StaffRole;
  invited_by: Actor;
  created_at: Date;
  expires_at: Date;
}

/** An invitation lasts only while its sender could send it, or an admin could leave themselves a way back. */
export function openInvitations(sql: Sql, by: 'site' | 'hash', value: string): Promise<Invitation[]> {
  return sql.query<Invitation>(
    `SELECT id, site, email, role, invited_by, created_at, expires_at FROM invitations
     WHERE ${by} = $1 AND expires_at > now() AND (
       sender_id IS NULL
       OR EXISTS (SELECT FROM accounts WHERE accounts.id = sender_id AND is_operator)
       OR EXISTS (SELECT FROM roles WHERE account_id = sender_id AND roles.site = invitations.site AND role = 'admin')
     )
     ORDER BY id DESC`,
    [value],
  );
}
