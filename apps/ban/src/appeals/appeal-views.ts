import { actorSchema } from '@moderato/events';
import type { Caller } from '@moderato/tenancy';
import { z } from 'zod';
import { banView, viewOfBan } from '../bans/ban-view';
import type { BanEntity } from '../bans/ban.entity';
import { APPEAL_STATUSES, type AppealEntity } from './appeal.entity';

/** What the person may read. */
export const ownAppealView = z.object({
  id: z.uuid(),
  against: z.enum(['ban', 'take_down']),
  comment_id: z.uuid().nullable(),
  message: z.string(),
  status: z.enum(APPEAL_STATUSES),
  reason: z.string().nullable().describe("The moderator's answer."),
  created_at: z.iso.datetime(),
  resolved_at: z.iso.datetime().nullable(),
});

export const appealView = ownAppealView.extend({
  site: z.string(),
  user_id: z.string(),
  resolved_by: actorSchema.nullable(),
  bans: z.array(banView).describe("The person's active bans. Approving lifts all but those across sites."),
});

export type OwnAppealView = z.infer<typeof ownAppealView>;
export type AppealView = z.infer<typeof appealView>;

export function ownViewOf(appeal: AppealEntity): OwnAppealView {
  const { id, comment_id, message, status, reason } = appeal;
  return {
    id,
    against: comment_id === null ? 'ban' : 'take_down',
    comment_id,
    message,
    status,
    reason,
    created_at: appeal.created_at.toISOString(),
    resolved_at: appeal.resolved_at?.toISOString() ?? null,
  };
}

export function viewOfAppeal(appeal: AppealEntity, bans: BanEntity[], caller: Caller): AppealView {
  const { site, user_id, resolved_by } = appeal;
  return {
    ...ownViewOf(appeal),
    site,
    user_id,
    resolved_by,
    bans: bans.map((ban) => viewOfBan(ban, caller)),
  };
}
