import { actorSchema, ALL_SITES } from '@moderato/events';
import type { Caller } from '@moderato/tenancy';
import { z } from 'zod';
import { isActive, type BanEntity } from './ban.entity';

export const banView = z.object({
  id: z.uuid(),
  site: z.string().describe('A slug, or `*` for a ban across sites.'),
  user_id: z.string().nullable(),
  email: z.string().nullable(),
  ip: z.string().nullable().describe('In CIDR form.'),
  reason: z.string(),
  shadow: z.boolean(),
  remove_comments: z.boolean(),
  comment_id: z.uuid().nullable().describe('Of a ban across sites, only the operator sees it.'),
  automatic: z.boolean().describe('Whether strikes brought it.'),
  unfounded: z.boolean().describe('Whether too many of those strikes have been withdrawn.'),
  until: z.iso.datetime().nullable().describe('Null for a permanent ban.'),
  remaining_seconds: z.int().nullable().describe('Null for a permanent ban, and 0 once it has ended.'),
  active: z.boolean(),
  created_at: z.iso.datetime(),
  created_by: actorSchema,
  lifted_by: actorSchema.nullable(),
});

export type BanView = z.infer<typeof banView>;

export function viewOfBan(ban: BanEntity, caller: Caller): BanView {
  const { id, site, user_id, email, reason, shadow, remove_comments, unfounded, created_by, lifted_by } = ban;
  const now = new Date();
  const active = isActive(ban, now);
  const secondsLeft = ban.until && Math.ceil((ban.until.getTime() - now.getTime()) / 1000);
  return {
    id,
    site,
    user_id,
    email,
    ip: ban.network,
    reason,
    shadow,
    remove_comments,
    // It may be another site's comment.
    comment_id: site === ALL_SITES && caller !== 'operator' ? null : ban.comment_id,
    automatic: ban.strikes_needed !== null,
    unfounded,
    until: ban.until?.toISOString() ?? null,
    remaining_seconds: active ? secondsLeft : 0,
    active,
    created_at: ban.created_at.toISOString(),
    created_by,
    lifted_by,
  };
}
