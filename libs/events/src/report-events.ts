import { z } from 'zod';
import { actorSchema } from './actor';

export const commentReported = z.object({
  comment_id: z.uuid(),
  revision: z.int().min(1).describe('The one that the reporter read.'),
  report_id: z.uuid(),
  reporter_id: z.string(),
  is_trusted: z
    .boolean()
    .describe('Whether it counts towards a hold. A new anonymous identity costs nothing, so it does not.'),
  personal: z.object({ reason: z.string().nullable() }),
});

/** A moderator has closed a comment's open reports, or has undone that. */
export const reportsResolved = z.object({
  comment_id: z.uuid(),
  revision: z.int().min(1),
  outcome: z.enum(['upheld', 'dismissed', 'reopened']),
  report_ids: z.array(z.uuid()),
  by: actorSchema,
});
