import { z } from 'zod';
import { authorRecordSchema } from './author-record';
import { filterReportSchema } from './filter-report';

const restraintSchema = z.enum(['held', 'spam', 'hidden']);
export type Restraint = z.infer<typeof restraintSchema>;

/** All that a decision may know. Facts are recorded with it, so they hold no personal data. */
export const factsSchema = z.object({
  target_type: z.string(),
  target_age_days: z.int().nullable(),
  is_edit: z.boolean().default(false),
  restraint: restraintSchema
    .nullable()
    .default(null)
    .describe('The status in which a moderator or reports left an earlier revision.'),
  author_banned: z.boolean(),
  author_shadow_banned: z.boolean().default(false),
  author_is_moderator: z.boolean(),
  author_record: authorRecordSchema,
  failed_fields: z.array(z.string()),
  reports: z.array(filterReportSchema),
  // A rule reads the comment's text. Its outcome is recorded, so that deciding again needs no text.
  matched_rules: z.array(z.string()).describe('Custom rules whose condition held, those in shadow too.'),
  failed_rules: z.array(z.string()).describe('Custom rules that could not be evaluated.'),
});

export type Facts = z.infer<typeof factsSchema>;
