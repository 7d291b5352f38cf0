import { MAIL_CHOICES, STAFF_ROLES, type MailChoice } from '@moderato/events';
import { BooleanField, ChoiceField, PageQuery } from '@moderato/http';
import { z } from 'zod';
import type { Account } from './account';
import { EmailField, NameField, NewPasswordField, PasswordField } from './fields';

export class AccountFields {
  @NameField({ optional: true })
  name?: string | null;

  @ChoiceField(MAIL_CHOICES, { optional: true, description: 'A mail for each comment, a digest, or none.' })
  mail?: MailChoice | null;

  @EmailField({ optional: true, description: "Only an operator's account can change it." })
  email?: string | null;
}

export class PasswordChange {
  @PasswordField({ optional: true, description: "Needed unless the session's `may_set_password` is true." })
  current_password?: string | null;

  @NewPasswordField()
  new_password!: string;
}

export class AccountQuery extends PageQuery {
  @EmailField({ optional: true })
  email?: string;
}

export class OperatorRights {
  @BooleanField({ description: "Whether the account may do all that the operator's token may." })
  is_operator!: boolean;
}

export const accountView = z.object({
  id: z.uuid(),
  name: z.string(),
  email: z.string().nullable(),
  is_operator: z.boolean(),
  has_password: z.boolean(),
  mail: z.enum(MAIL_CHOICES),
  created_at: z.iso.datetime(),
});

export const listedAccountView = accountView.extend({
  roles: z.array(z.object({ site: z.string(), role: z.enum(STAFF_ROLES) })),
});

export type AccountView = z.infer<typeof accountView>;
export type ListedAccountView = z.infer<typeof listedAccountView>;

export function viewOfAccount(account: Account): AccountView {
  const { id, name, email, is_operator, password_hash, mail, created_at } = account;
  const has_password = password_hash !== null;
  return { id, name, email, is_operator, has_password, mail, created_at: created_at.toISOString() };
}
