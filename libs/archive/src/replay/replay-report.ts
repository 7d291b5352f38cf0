import { z } from 'zod';
import { findingsShape, placeSchema } from '../export/findings';

const differenceSchema = z.object({ field: z.string(), recorded: z.unknown(), derived: z.unknown() });

const findingSchema = z.object({
  kind: z.enum(['verdict', 'facts', 'no_scoring', 'no_policy', 'unknown_engine', 'unreadable']),
  ...placeSchema.shape,
  detail: z.string(),
  differences: z.array(differenceSchema),
});

export const replayReportSchema = z.object({
  archive: z.string(),
  chain: z.string(),
  events: z.int(),
  decisions: z.int().describe('The automatic ones of the period.'),
  same: z.int(),
  different: z.int(),
  unchecked: z.int().describe('Those that could not be derived, or held against their scoring event.'),
  rules_skipped: z.int().describe('Those for which a rule was not run again, since what it reads is erased.'),
  ...findingsShape(findingSchema),
});

export type Difference = z.infer<typeof differenceSchema>;
export type ReplayFinding = z.infer<typeof findingSchema>;
export type ReplayReport = z.infer<typeof replayReportSchema>;
