import { z } from 'zod';
import { DETECTOR_STATUSES } from '../decision/filter-report';
import { ASKED_ACTIONS, refusalSchema } from '../decision/verdict';

const threshold = z.number().min(0).max(1).nullable();

export const thresholdsSchema = z.strictObject({
  flag: threshold.default(null).describe('Above it, a comment is published, and marked as likely spam.'),
  hold: threshold.default(0.5),
  spam: threshold.default(0.7),
  reject: threshold.default(null),
});

const tableRow = z.strictObject({
  detector: z.array(z.enum(DETECTOR_STATUSES)).min(1).max(5),
  rule: z.string().max(60).optional().describe('The row applies only if a filter reported this rule.'),
  action: z.enum(ASKED_ACTIONS),
  reason: z.string().min(1).max(300),
  refusal: refusalSchema.optional(),
});

export const combineSchema = z.strictObject({
  method: z.enum(['sum', 'average', 'estimates', 'table']).default('sum'),
  table: z.array(tableRow).max(50).default([]).describe('For `table`: the first row that fits decides.'),
});
