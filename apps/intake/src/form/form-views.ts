import { refusalSchema } from '@moderato/policy';
import { z } from 'zod';
import { puzzleSchema } from './proof-of-work';

const challengeSchema = z.object({
  nonce: z.string().describe('Good for one submission to this target. Send it as `form.nonce`.'),
  expires_at: z.iso.datetime(),
  wait_seconds: z.int().describe('What is left of the minimum time to fill in the form.'),
  question: z.string().nullable().describe('Plain text. Send the answer as `form.answer`.'),
  honeypot: z.string().nullable().describe('A name for a hidden input. Send its value as `form.honeypot`.'),
  proof_of_work: puzzleSchema.nullable().describe('An ALTCHA v1 challenge. Send its number as `form.proof`.'),
  fields: z
    .array(z.object({ name: z.string(), label: z.string(), image: z.string().nullable() }))
    .describe("Plugins' fields; an image is a `data:` URL. Send the answers by name in `form.fields`."),
});

export const formView = z.object({
  open: z.boolean(),
  refusal: refusalSchema.nullable().describe('Why it is not open.'),
  content: z.object({ min_length: z.int(), max_length: z.int() }),
  required: z.array(z.enum(['name', 'email'])),
  forced_preview: z.boolean(),
  subscriptions: z.boolean().describe('Whether readers can subscribe here.'),
  challenge: challengeSchema
    .nullable()
    .describe('Null if the form is closed or has no step that needs one, and for a member.'),
});

export const previewView = z.object({
  content_html: z.string(),
  challenge: challengeSchema.nullable().describe("Under forced preview, it takes the place of the form's."),
});

export type Challenge = z.infer<typeof challengeSchema>;
export type FormView = z.infer<typeof formView>;
export type PreviewView = z.infer<typeof previewView>;
