import { z } from 'zod';
import { filterConfigSchema } from '../filters/filter-config';
import { rulesSchema } from '../rules/rule';
import { combineSchema, thresholdsSchema } from './combine';
import { pointsSchema, rateLimitSchema, reportsSchema, strikesSchema } from './community';
import { formSchema } from './form';
import { notificationsSchema } from './notifications';

export const MAX_CONTENT_LENGTH = 60_000;
export const MAX_APPROVED_COUNT = 100;
export const PURGEABLE_STATUSES = ['held', 'spam', 'hidden', 'rejected', 'deleted'] as const;
export const AUTHOR_TYPES = ['anonymous', 'registered'] as const;

/** Both outlast the six months in which the Digital Services Act lets people contest a decision. */
export const DEFAULT_RETENTION = { ip_days: 190, archive_days: 365 };
const MAX_FILTERS = 32;
const MAX_SECTIONS = 50;

const length = z.int().min(1).max(MAX_CONTENT_LENGTH);
const days = z.int().min(0).max(36_500);
const filterName = z
  .string()
  .regex(/^[a-z][a-z0-9_-]{0,39}$/, 'Expected a lower-case name of up to 40 characters');
const targetType = z.string().min(1).max(30);

const origin = z
  .string()
  .max(300)
  .refine((text) => text === 'self' || isOrigin(text), {
    error: 'Expected an origin such as https://blog.example, with no path, or "self"',
  })
  .describe("An origin, or `self` for the instance's own, under any name.");

function isOrigin(text: string): boolean {
  return /^https?:/.test(text) && URL.canParse(text) && new URL(text).origin === text;
}

function atMost(limit: number) {
  return [
    (record: object) => Object.keys(record).length <= limit,
    `Expected at most ${limit} entries`,
  ] as const;
}

/** The keys that can differ by target type. */
const parts = {
  content: z
    .strictObject({ min_length: length.default(1), max_length: length.default(10_000) })
    .refine(({ min_length, max_length }) => min_length <= max_length, {
      path: ['min_length'],
      error: 'Must not be above max_length',
    }),
  age: z
    .strictObject({ close_after_days: days.default(0), hold_after_days: days.default(0) })
    .describe("Counted from the target's publication; 0 is never."),
  form: formSchema,
  premoderation: z.strictObject({
    mode: z.enum(['off', 'first_timers', 'all', 'on_failure']).default('off'),
    approved_needed: z.int().min(1).max(MAX_APPROVED_COUNT).default(1),
  }),
  history: z.strictObject({
    trust_after: z
      .int()
      .min(1)
      .max(MAX_APPROVED_COUNT)
      .nullable()
      .default(null)
      .describe('Visible comments that make a regular.'),
    trust_after_days: days.default(7),
    hold_after_spam: z
      .int()
      .min(1)
      .max(1000)
      .nullable()
      .default(null)
      .describe('Spam rulings after which an author is held.'),
  }),
  filters: z.record(filterName, filterConfigSchema).refine(...atMost(MAX_FILTERS)),
  order: z
    .array(z.string())
    .max(MAX_FILTERS)
    .describe('These filters run first; the rest follow as written.'),
  combine: combineSchema,
  thresholds: thresholdsSchema,
  rules: rulesSchema,
  notifications: notificationsSchema,
};

/**
 * The rules for one target type, with every key filled in. Policies that earlier releases stored are read
 * through these schemas, so a new key needs a default that leaves their behaviour as it was.
 */
export const sectionSchema = z.strictObject({
  content: parts.content.prefault({}),
  age: parts.age.prefault({}),
  form: parts.form.prefault({}),
  premoderation: parts.premoderation.prefault({}),
  history: parts.history.prefault({}),
  filters: parts.filters.default({}),
  order: parts.order.default([]),
  combine: parts.combine.prefault({}),
  thresholds: parts.thresholds.prefault({}),
  rules: parts.rules.default([]),
  notifications: parts.notifications.prefault({}),
});

export const policySchema = sectionSchema.extend({
  preset: z.string(),
  targets: z
    .strictObject({
      types: z
        .array(targetType)
        .max(100)
        .nullable()
        .default(null)
        .describe('The allowed types; null for any.'),
      must_exist: z.boolean().default(false),
    })
    .prefault({}),
  rate_limit: rateLimitSchema.prefault({}),
  reports: reportsSchema.prefault({}),
  strikes: strikesSchema.prefault({}),
  points: pointsSchema.prefault({}),
  browser: z
    .strictObject({
      origins: z.array(origin).max(100).default([]),
      anonymous: z.boolean().default(true).describe('Whether visitors may take part without signing in.'),
    })
    .prefault({}),
  purge: z
    .strictObject({
      after_days: days.min(1).nullable().default(null).describe('Set it to purge on a schedule.'),
      statuses: z
        .array(z.enum(PURGEABLE_STATUSES))
        .min(1)
        .max(PURGEABLE_STATUSES.length)
        .default([...PURGEABLE_STATUSES]),
      type: z.enum(AUTHOR_TYPES).nullable().default(null),
    })
    .prefault({}),
  retention: z
    .strictObject({
      ip_days: days
        .min(1)
        .nullable()
        .default(DEFAULT_RETENTION.ip_days)
        .describe('For IP addresses and user agents.'),
      archive_days: days
        .min(1)
        .nullable()
        .default(DEFAULT_RETENTION.archive_days)
        .describe("For the archive's personal fields."),
    })
    .describe('How long they are kept; null for good.')
    .prefault({}),
  sections: z
    .record(targetType, z.strictObject(parts).partial())
    .refine(...atMost(MAX_SECTIONS))
    .default({})
    .describe('By target type, the keys that differ from the rest of the site.'),
});

export type Section = z.infer<typeof sectionSchema>;
export type Policy = z.infer<typeof policySchema>;

export function sectionOf(policy: Policy, targetType: string): Section {
  return Object.hasOwn(policy.sections, targetType) ? { ...policy, ...policy.sections[targetType] } : policy;
}
