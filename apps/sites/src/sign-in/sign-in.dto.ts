import { z } from 'zod';
import { accountView } from '../accounts/account.dto';
import { EmailField, LinkTokenField, PasswordField } from '../accounts/fields';

export class Addressee {
  @EmailField()
  email!: string;
}

export class Credentials extends Addressee {
  @PasswordField()
  password!: string;
}

export class LinkToken {
  @LinkTokenField()
  token!: string;
}

export class LinkRequest {
  @EmailField({
    optional: true,
    description: "Default: the oldest operator's account, made if there is none.",
  })
  email?: string | null;
}

export const signInLinkView = z.object({
  link: z.string(),
  expires_at: z.iso.datetime(),
  account: accountView,
});
export const recoveryView = z.object({ detail: z.string() });

export type SignInLinkView = z.infer<typeof signInLinkView>;
export type RecoveryView = z.infer<typeof recoveryView>;
