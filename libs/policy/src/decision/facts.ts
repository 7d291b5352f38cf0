import { z } from 'zod';
import { filterReportSchema } from './filter-report';

/** All that a decision may know. Facts are recorded with it, so they hold no personal data. */
export const factsSchema = z.object({
  reports: z.array(filterReportSchema),
  author_banned: z.boolean(),
});

export type Facts = z.infer<typeof factsSchema>;
