import { z } from 'zod';
import { actorSchema } from './actor';

export const STAFF_ROLES = ['admin', 'moderator', 'auditor'] as const;
export type StaffRole = (typeof STAFF_ROLES)[number];

export const MAIL_CHOICES = ['each', 'hourly', 'daily', 'none'] as const;
export type MailChoice = (typeof MAIL_CHOICES)[number];

/** The whole account after a change, so that the highest `sequence` is all a consumer needs. */
export const staffConfigured = z.object({
  staff_id: z.uuid(),
  sequence: z.int().min(1),
  change: z.string().describe('Such as `joined`, `role_changed`, `signed_in` or `session_revoked`.'),
  changed_site: z.string().nullable().describe('The site whose role changed.'),
  by: actorSchema,
  is_operator: z.boolean().describe("Whether the account may do all that the operator's token may."),
  roles: z.array(z.object({ site: z.string(), role: z.enum(STAFF_ROLES) })),
  mail: z.enum(MAIL_CHOICES).describe('A mail for each comment, a digest, or none.'),
  sessions: z.array(z.object({ id: z.uuid(), hash: z.string(), expires_at: z.iso.datetime() })),
  personal: z.object({ name: z.string(), email: z.string().nullable() }),
});

export const staffInvited = z.object({
  invitation_id: z.uuid(),
  role: z.enum(STAFF_ROLES),
  by: actorSchema,
  expires_at: z.iso.datetime(),
  sealed_link: z.string().describe('Encrypted, so that a reader of the stream cannot accept it.'),
  personal: z.object({ email: z.string() }),
});

/** Someone has forgotten their password, and is to be mailed a link that signs them in once. */
export const staffRecoveryRequested = z.object({
  staff_id: z.uuid(),
  expires_at: z.iso.datetime(),
  sealed_link: z.string().describe('Encrypted as an invitation is, with `staff_id` in the place of a site.'),
  personal: z.object({ email: z.string() }),
});
