import { z } from 'zod';
import { filterConfigSchema } from './filter-configs';

export const MAX_CONTENT_LENGTH = 60_000;

const length = z.int().min(1).max(MAX_CONTENT_LENGTH);
const threshold = z.number().min(0).max(1).nullable();

const origin = z
  .string()
  .max(300)
  .refine((text) => /^https?:/.test(text) && URL.canParse(text) && new URL(text).origin === text, {
    error: 'Expected an origin such as https://blog.example, with no path',
  });

/**
 * A policy with every key filled in. Policies that earlier releases stored are read through this schema, so
 * a new key needs a default that leaves their behaviour as it was.
 */
export const policySchema = z.strictObject({
  preset: z.string(),
  content: z
    .strictObject({ min_length: length.default(1), max_length: length.default(10_000) })
    .refine(({ min_length, max_length }) => min_length <= max_length, {
      path: ['min_length'],
      error: 'Must not be above max_length',
    })
    .prefault({}),
  rate_limit: z
    .strictObject({ comments_per_minute: z.int().min(1).max(1_000_000).nullable().default(20) })
    .prefault({}),
  browser: z.strictObject({ origins: z.array(origin).max(100).default([]) }).prefault({}),
  filters: z.array(filterConfigSchema).max(32).default([]),
  thresholds: z
    .strictObject({
      hold: threshold.default(0.5),
      spam: threshold.default(0.7),
      reject: threshold.default(null),
    })
    .prefault({}),
  notifications: z
    .strictObject({
      moderators: z
        .array(z.email({ pattern: z.regexes.html5Email }).max(320))
        .max(100)
        .default([]),
    })
    .prefault({}),
});

export type Policy = z.infer<typeof policySchema>;
