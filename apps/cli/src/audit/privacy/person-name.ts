import { UserError } from '@moderato/settings';
import type { AuditOptions } from '../audit-options';

export interface PersonOptions extends AuditOptions {
  user?: string;
  email?: string;
}

export function personName({ user, email }: PersonOptions): { user_id?: string; email?: string } {
  if (user === undefined && email === undefined)
    throw new UserError('Name the person with --user, --email or both.');
  return { user_id: user, email };
}
