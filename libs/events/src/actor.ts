import { z } from 'zod';

/** Who made a change: the site's policy, or someone with the operator's token. */
export const actorSchema = z.object({
  kind: z.string().describe('`policy` or `operator`.'),
  name: z.string(),
});

export type Actor = z.infer<typeof actorSchema>;
