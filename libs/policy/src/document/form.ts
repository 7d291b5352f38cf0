import { z } from 'zod';
import { pluginUse } from '../filters/basic-filters';

/** The steps that a visitor's browser must pass. Only `refuse_duplicates` also binds a site's key. */
export const formSchema = z.strictObject({
  require_name: z.boolean().default(false),
  require_email: z.boolean().default(false),
  refuse_duplicates: z.boolean().default(false),
  forced_preview: z.boolean().default(false),
  question: z
    .union([
      z.literal('arithmetic'),
      z.strictObject({
        text: z.string().trim().min(1).max(500),
        answers: z.array(z.string().trim().min(1).max(200)).min(1).max(20),
      }),
    ])
    .nullable()
    .default(null),
  honeypot: z.boolean().default(false),
  min_seconds: z.int().min(0).max(300).default(0),
  proof_of_work: z
    .int()
    .min(0)
    .max(1_000_000)
    .default(0)
    .describe('The most hashes that it takes; 0 is off.'),
  fields: z
    .array(z.strictObject(pluginUse))
    .max(5)
    .refine((fields) => new Set(fields.map(({ plugin }) => plugin)).size === fields.length, {
      error: 'Expected each plugin at most once',
    })
    .default([])
    .describe('Fields that plugins add.'),
  requests_per_minute: z
    .int()
    .min(1)
    .max(1_000_000)
    .nullable()
    .default(60)
    .describe('The forms and previews that one address may ask for; null for any number.'),
});

export type FormSettings = z.infer<typeof formSchema>;
