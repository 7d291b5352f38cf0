import { z } from 'zod';
import { actorSchema } from './actor';

/** The `site` of what holds on every site. No slug can be this. */
export const ALL_SITES = '*';

/** The whole ban after a change. It names one of `user_id`, `email` and `network`, unless it is lifted and `erased`. */
export const banChanged = z.object({
  ban_id: z.uuid(),
  sequence: z.int().min(1),
  change: z.string().describe('`created`, `lifted`, `deleted`, or `erased` by an erasure or by retention.'),
  by: actorSchema,
  user_id: z.string().nullable(),
  shadow: z.boolean().describe('Their comments are taken, and shown to nobody else.'),
  removes_comments: z.boolean().describe('Whether their past comments are to be taken down.'),
  comment_id: z.uuid().nullable().describe('The comment that led to it.'),
  since: z.iso.datetime(),
  until: z.iso.datetime().nullable().describe('Null for a permanent ban. Lifting sets it to that moment.'),
  lifted: z.boolean().describe('Also true once it is deleted.'),
  personal: z.object({
    email: z.string().nullable().describe('In lower case.'),
    network: z.string().nullable().describe('In CIDR form: one address is a /32, or for IPv6 a /64.'),
    reason: z.string(),
    contact: z.string().nullable().describe("The banned user's address, if the site has vouched for one."),
  }),
});

/** The whole appeal after a change. */
export const appealChanged = z.object({
  appeal_id: z.uuid(),
  sequence: z.int().min(1),
  status: z.enum(['pending', 'approved', 'rejected']),
  by: actorSchema,
  user_id: z.string(),
  comment_id: z.uuid().nullable().describe('Set against a take-down, and null against a ban.'),
  revision: z.int().min(1).nullable().describe('The one that was taken down.'),
  filed_at: z.iso.datetime(),
  personal: z.object({
    message: z.string(),
    reason: z.string().nullable().describe("The moderator's answer."),
    contact: z.string().nullable().describe("The user's address, if the site has vouched for one."),
  }),
});
