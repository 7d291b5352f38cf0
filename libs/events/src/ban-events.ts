import { z } from 'zod';
import { actorSchema } from './actor';

export const banChanged = z.object({
  ban_id: z.uuid(),
  sequence: z.int().min(1),
  change: z.string().describe('`created` or `lifted`.'),
  by: actorSchema,
  user_id: z.string(),
  reason: z.string(),
  since: z.iso.datetime(),
  until: z.iso.datetime().nullable().describe('Null for a permanent ban. Lifting sets it to that moment.'),
  lifted: z.boolean(),
});
