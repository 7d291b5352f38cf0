import { z } from 'zod';

/** Who made a change. */
export const actorSchema = z.object({
  kind: z.string().describe('`policy`, `reports`, `import`, `operator`, `staff`, `site` or `commenter`.'),
  name: z.string().describe("Never a commenter's own name, which is personal."),
  id: z.string().optional().describe("A staff member's or a commenter's."),
});

export type Actor = z.infer<typeof actorSchema>;
