import { z } from 'zod';

/** Keys that all filters take. `isDetector` is whether this kind counts as a spam detector by default. */
export function everyFilter<Use extends string>(use: Use, { isDetector = false } = {}) {
  return {
    use: z.literal(use),
    enabled: z.boolean().default(true).describe('When off, the filter reports `disabled`.'),
    stop_on: z
      .array(z.enum(['ham', 'spam', 'blatant', 'failed']))
      .max(4)
      .default([])
      .describe('Statuses of this filter that end the chain.'),
    hold_on_failure: z.boolean().default(false).describe('Hold the comment when this filter fails.'),
    detector: z.boolean().default(isDetector).describe('Whether its status counts as the detector status.'),
  };
}

export const MAX_SECRET_LENGTH = 2000;

/** Sealed when the policy is saved, which makes it longer. A filter's secrets are its `key`, its `secret` and its `secrets`. */
export const secret = z
  .string()
  .min(1)
  .max(5 * MAX_SECRET_LENGTH)
  .meta({ writeOnly: true });

export const timeoutMs = (fallback: number) => z.int().min(50).max(10_000).default(fallback);

export const httpUrl = z
  .string()
  .max(2000)
  .refine((text) => /^https?:\/\/[^/@\s]+(\/\S*)?$/i.test(text) && URL.canParse(text), {
    error: 'Expected an http or https URL, with no user name or password',
  });
