import { z } from 'zod';
import { findingsShape, placeSchema, type Place } from '../export/findings';

const findingSchema = z.object({
  kind: z.enum([
    ...(['changed', 'misfiled', 'erased', 'removed', 'inserted', 'reordered'] as const),
    ...(['rewritten', 'truncated', 'other_archive', 'signature'] as const),
  ]),
  ...placeSchema.shape,
  detail: z.string(),
});

export const verifyReportSchema = z.object({
  archive: z.string(),
  chain: z.string(),
  first: z.int().describe('The number of the first entry that was checked.'),
  last: z.int(),
  events: z.int(),
  key: z.string().describe('The public key that the instance signs with.'),
  erased: z.object({
    personal: z.int().describe('Entries whose personal part is gone.'),
    addresses: z.int().describe('Entries that have lost only their IP addresses.'),
    by_cause: z.record(z.string(), z.int()),
    unaccounted: z.int().describe('Those that no signed erasure accounts for. Each is a finding.'),
  }),
  checkpoints: z.object({
    stored: z.int().describe("The archive's own that match."),
    kept: z.int().describe('Those handed in that match.'),
    kept_outside: z.int().describe('Those handed in that lie outside the period, and were not checked.'),
    kept_through: z.int().nullable().describe('The last entry that one handed in vouches for.'),
  }),
  ...findingsShape(findingSchema),
});

export type VerifyFinding = z.infer<typeof findingSchema>;
export type VerifyReport = z.infer<typeof verifyReportSchema>;

export type Find = (kind: VerifyFinding['kind'], place: Place, detail: string) => void;
