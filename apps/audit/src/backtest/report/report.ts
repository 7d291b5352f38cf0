import { ACTIONS } from '@moderato/policy';
import { z } from 'zod';

const side = z.object({ action: z.enum(ACTIONS), spam_score: z.number(), reasons: z.array(z.string()) });

const example = z.object({
  comment_id: z.uuid(),
  revision: z.int(),
  written_at: z.iso.datetime(),
  excerpt: z.string().nullable().describe("The text's first 300 characters; null once it is erased."),
  before: side,
  after: side,
  ruling: z.enum(['visible', 'spam', 'hidden']).nullable().describe("A moderator's last word on it."),
});

const agreement = z.object({
  agreed: z.int().describe('Published and approved, or kept back and removed.'),
  published_but_removed: z.int(),
  held_but_approved: z.int(),
  blocked_but_approved: z.int(),
  rate: z.number().nullable().describe('`agreed` out of `ruled`; null with no rulings.'),
});

const comparison = z.object({
  evaluated: z.int().describe('Decisions that the other figures are about. An edit has one of its own.'),
  changed: z.int(),
  actions: z.array(z.object({ action: z.enum(ACTIONS), before: z.int(), after: z.int() })),
  changes: z
    .array(
      z.object({ from: z.enum(ACTIONS), to: z.enum(ACTIONS), count: z.int(), examples: z.array(example) }),
    )
    .describe('The most frequent first, each with its latest examples.'),
  agreement: z.object({ ruled: z.int(), before: agreement, after: agreement }),
});

const GAP_CODES = [
  'erased_text',
  'erased_address',
  'no_recorded_answer',
  'unknown_policy',
  'learned_model',
  'lost_lessons',
  'partial_campaigns',
  'over_limit',
  'not_simulated',
  'never_stored',
] as const;

const gap = z.object({
  code: z.enum(GAP_CODES),
  subject: z.string().nullable().describe('The filter, or the key of the policy, that it is about.'),
  effect: z.enum(['left_out', 'estimated', 'unknown']),
  decisions: z.int().nullable().describe('Null where they cannot be counted.'),
  detail: z.string(),
});

const coverage = z.object({
  decisions: z.int().describe('Automatic decisions that were read, within the period and the limit.'),
  first_at: z.iso.datetime().nullable(),
  last_at: z.iso.datetime().nullable(),
  gaps: z.array(gap).describe('What could not be evaluated, or not exactly, and why.'),
});

export const backtestReport = z.object({ ...coverage.shape, ...comparison.shape });

export const shadowReport = coverage.extend({
  rules: z.array(
    z.object({
      name: z.string(),
      when: z.string(),
      action: z.string(),
      matched: z.int(),
      failed: z.int().describe('Comments on which its condition could not be evaluated.'),
      ...comparison.shape,
    }),
  ),
});

export type Side = z.infer<typeof side>;
export type Example = z.infer<typeof example>;
export type Agreement = z.infer<typeof agreement>;
export type ComparisonView = z.infer<typeof comparison>;
export type Gap = z.infer<typeof gap>;
export type CoverageView = z.infer<typeof coverage>;
export type BacktestReport = z.infer<typeof backtestReport>;
export type ShadowReport = z.infer<typeof shadowReport>;
export type Report = BacktestReport | ShadowReport;

export function examplesIn(report: Report): Example[] {
  const comparisons = 'rules' in report ? report.rules : [report];
  return comparisons.flatMap(({ changes }) => changes.flatMap(({ examples }) => examples));
}
