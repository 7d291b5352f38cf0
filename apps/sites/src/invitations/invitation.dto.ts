import { actorSchema, STAFF_ROLES } from '@moderato/events';
import { z } from 'zod';
import { EmailField, NameField, NewPasswordField } from '../accounts/fields';
import { LinkToken } from '../sign-in/sign-in.dto';
import { RoleChoice } from '../staff/staff.dto';
import type { Invitation } from './invitation';

export class NewInvitation extends RoleChoice {
  @EmailField()
  email!: string;
}

export class InvitationAnswer extends LinkToken {
  @NameField({ optional: true, description: 'For a new account. Default: the address up to its `@`.' })
  name?: string | null;

  @NewPasswordField()
  password!: string;
}

export const invitationView = z.object({
  id: z.uuid(),
  email: z.string(),
  role: z.enum(STAFF_ROLES),
  invited_by: actorSchema,
  created_at: z.iso.datetime(),
  expires_at: z.iso.datetime(),
});

export const sentInvitationView = invitationView.extend({ link: z.string() });

export const invitationPreview = invitationView.extend({
  site: z.object({ slug: z.string(), name: z.string() }),
  has_account: z.boolean().describe("If so, accepting takes that account's password, and sets none."),
});

export type InvitationView = z.infer<typeof invitationView>;
export type SentInvitationView = z.infer<typeof sentInvitationView>;
export type InvitationPreview = z.infer<typeof invitationPreview>;

export function viewOfInvitation(invitation: Invitation): InvitationView {
  const { id, email, role, invited_by, created_at, expires_at } = invitation;
  return {
    id,
    email,
    role,
    invited_by,
    created_at: created_at.toISOString(),
    expires_at: expires_at.toISOString(),
  };
}
