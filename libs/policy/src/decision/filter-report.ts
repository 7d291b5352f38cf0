import { z } from 'zod';

const ruleHitSchema = z.object({
  name: z.string(),
  weight: z.number().describe("What the rule added to the filter's score."),
  detail: z.string().describe('Why it fired, in plain words that quote nothing from the comment.'),
});

export const filterReportSchema = z.object({
  filter: z.string(),
  status: z.enum(['ham', 'spam', 'blatant', 'failed', 'disabled']),
  score: z.number().min(0).max(1),
  rules: z.array(ruleHitSchema),
  stop: z.boolean().describe('Whether the chain ended here.'),
});

export type RuleHit = z.infer<typeof ruleHitSchema>;
export type FilterReport = z.infer<typeof filterReportSchema>;
export type DetectorStatus = FilterReport['status'];
