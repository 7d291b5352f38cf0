import { evidenceSchema } from '@moderato/events';
import { ACTIONS, COMMENT_STATUSES, factsSchema, MAX_CONTENT_LENGTH, refusalSchema } from '@moderato/policy';
import { z } from 'zod';

const text = (max: number) =>
  z
    .string()
    .max(max)
    .nullish()
    .transform((value) => (value?.trim() ? value.trim() : null));

const count = z.int().min(0).max(1_000_000).default(0);

const orNull = <Schema extends z.ZodType>(schema: Schema) => schema.nullable().default(null);

export const trialSchema = z.strictObject({
  policy: z
    .record(z.string(), z.unknown())
    .optional()
    .describe("A draft. Without it, the site's own policy."),
  comment: z
    .strictObject({
      target_type: z.string().min(1).max(30).default('article'),
      target_id: z.string().min(1).max(128).default('dry-run'),
      parent_id: orNull(z.uuid()),
      content: z.string().max(2 * MAX_CONTENT_LENGTH),
      author: z
        .strictObject({
          id: text(128),
          role: text(30),
          name: text(200),
          email: text(320),
          url: text(2000),
          ip: orNull(z.union([z.ipv4(), z.ipv6()], { error: 'Expected an IPv4 or IPv6 address' })),
          user_agent: text(1000),
        })
        .prefault({}),
      target: z
        .strictObject({
          title: text(500),
          url: text(2000),
          published_at: orNull(
            z.union([z.iso.datetime({ offset: true }), z.iso.date()], { error: 'Expected a date' }),
          ),
          comments_enabled: z.boolean().default(true),
          owner_email: text(320),
        })
        .optional()
        .describe('A dry run knows no registered target: describe it here.'),
    })
    .describe('As it would be submitted.'),
  author_record: z
    .strictObject({ approved: count, spam: count, taken_down: count, upheld_reports: count, age_days: count })
    .prefault({})
    .describe('The history to credit an author who has an `id` with.'),
});

export const trialResult = z.object({
  action: z.enum(ACTIONS),
  status: z.enum(COMMENT_STATUSES),
  spam_score: z.number(),
  spam_rules: z.array(z.string()),
  reasons: z.array(z.string()),
  refusal: refusalSchema.nullable(),
  notify: z.boolean(),
  content: z.string().describe('As readers would see it.'),
  facts: factsSchema,
  evidence: z.array(evidenceSchema),
});

export type Trial = z.infer<typeof trialSchema>;
export type TrialResult = z.infer<typeof trialResult>;
