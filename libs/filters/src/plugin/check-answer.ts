import { ASKED_ACTIONS } from '@moderato/policy';
import { excerpt, oneLine, toStorable } from '@moderato/text';
import { z } from 'zod';

const MAX_ITEMS = 20;
const MAX_TEXT_LENGTH = 500;
const DEFAULT_CERTAINTY = 0.75;

export const clamped = (value: number) => Math.min(1, Math.max(0, value));

/** What `check` may return. Its texts get stored and shown, so the filter's secrets are taken out of them. */
export function checkAnswerSchema(secrets: string[]) {
  const withoutSecrets = concealer(secrets);
  const text = z
    .string()
    .overwrite((raw) => excerpt(toStorable(oneLine(withoutSecrets(raw))), MAX_TEXT_LENGTH));
  const rule = z.strictObject({
    name: text.regex(/^[a-z][\w-]{0,59}$/i),
    weight: z.number().min(-1).max(1).default(0),
    detail: text.default(''),
    excerpts: z.array(text).max(MAX_ITEMS).default([]),
  });
  const estimate = z.strictObject({
    action: z.enum(ASKED_ACTIONS).default('spam'),
    certainty: z.number().overwrite(clamped).default(DEFAULT_CERTAINTY),
    message: text.default(''),
  });
  const answer = z.strictObject({
    status: z.enum(['ham', 'spam', 'blatant', 'disabled']).optional(),
    score: z.number().min(0).max(1).optional(),
    rules: z.array(rule).max(MAX_ITEMS).default([]),
    estimates: z.array(estimate).max(MAX_ITEMS).default([]),
    stop: z.boolean().optional(),
    reference: text.optional(),
  });
  return z.preprocess((raw) => raw ?? {}, answer);
}

export type CheckAnswer = z.infer<ReturnType<typeof checkAnswerSchema>>;

function concealer(secrets: string[]): (text: string) => string {
  // One secret may contain another.
  const longestFirst = secrets.toSorted((one, other) => other.length - one.length);
  return (text) => longestFirst.reduce((rest, secret) => rest.replaceAll(secret, '…'), text);
}
