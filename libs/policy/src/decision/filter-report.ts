import { z } from 'zod';
import { ASKED_ACTIONS, refusalSchema } from './verdict';

export const DETECTOR_STATUSES = ['ham', 'spam', 'blatant', 'failed', 'disabled'] as const;

const ruleHitSchema = z.object({
  name: z.string(),
  weight: z.number().describe("What the rule added to the filter's score."),
  detail: z.string().describe('Why it fired, in plain words that quote nothing from the comment.'),
  action: z
    .enum([...ASKED_ACTIONS, 'notify'])
    .optional()
    .describe('What the rule asks for: the least that happens or, under `estimates`, a vote.'),
  certainty: z.number().min(0).max(1).optional().describe("The vote's strength; 0.75 if not given."),
  refusal: refusalSchema.optional().describe('What the author is told after `reject` or `retry`.'),
});

export const filterReportSchema = z.object({
  filter: z.string(),
  status: z.enum(DETECTOR_STATUSES),
  score: z.number().min(0).max(1),
  rules: z.array(ruleHitSchema),
  stop: z.boolean().describe('Whether the chain ended here.'),
  model: z
    .object({
      version: z.string(),
      signals: z
        .array(z.object({ text: z.string(), weight: z.number() }))
        .describe('What moved the score most, in log-odds.'),
    })
    .optional(),
  error: z.string().optional().describe('Why it failed.'),
  reference: z.string().optional().describe("An outside service's own name for this check."),
});

export type RuleHit = z.infer<typeof ruleHitSchema>;
export type FilterReport = z.infer<typeof filterReportSchema>;
export type DetectorStatus = FilterReport['status'];
