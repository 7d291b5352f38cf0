import { STAFF_ROLES } from '@moderato/events';
import { z } from 'zod';
import { accountView } from '../accounts/account.dto';
import type { Session } from './session';

export const signedInView = z.object({
  id: z.uuid().describe("The session's."),
  expires_at: z.iso.datetime(),
  may_set_password: z.boolean().describe('Whether a new password is taken without the present one.'),
  account: accountView,
  sites: z
    .array(
      z.object({
        slug: z.string(),
        name: z.string(),
        url: z.string().nullable(),
        role: z.enum(['operator', ...STAFF_ROLES]),
      }),
    )
    .describe("By slug. An operator's account has them all."),
});

export const sessionView = z.object({
  id: z.uuid(),
  is_current: z.boolean(),
  ip: z.string().nullable(),
  user_agent: z.string().nullable(),
  created_at: z.iso.datetime(),
  expires_at: z.iso.datetime(),
});

export const endedView = z.object({ ended: z.int().describe('How many sessions.') });

export type SignedInView = z.infer<typeof signedInView>;
export type SessionView = z.infer<typeof sessionView>;
export type EndedView = z.infer<typeof endedView>;

export function viewOfSession(session: Session, currentId: string): SessionView {
  const { id, ip, user_agent, created_at, expires_at } = session;
  const times = { created_at: created_at.toISOString(), expires_at: expires_at.toISOString() };
  return { id, is_current: id === currentId, ip, user_agent, ...times };
}
