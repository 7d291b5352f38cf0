import { z } from 'zod';

const everyFilter = {
  enabled: z.boolean().default(true).describe('When off, the filter reports `disabled`.'),
  stop_on: z
    .array(z.enum(['ham', 'spam', 'blatant', 'failed']))
    .max(4)
    .default([])
    .describe('Statuses of this filter that end the chain.'),
};

const heuristics = z.strictObject({
  use: z.literal('heuristics'),
  ...everyFilter,
  keywords: z.array(z.string().trim().min(1).max(100)).max(1000).default([]),
});

export const filterConfigSchema = z.discriminatedUnion('use', [heuristics]);

export type FilterConfig = z.infer<typeof filterConfigSchema>;
export type HeuristicsConfig = z.infer<typeof heuristics>;
