import { ASKED_ACTIONS } from '@moderato/policy';
import { pointerTo, toStorable } from '@moderato/text';
import { z } from 'zod';
import { FilterFailure, type Finding, type Hit } from '../chain/filter';
import { withoutSecret } from './signing';

const words = z.string().min(1).max(500);
const fraction = z.number().min(0).max(1);

const ruleSchema = z.object({
  name: z.string().regex(/^[\w.-]{1,64}$/),
  weight: z.number().min(-1).max(1).nullish(),
  detail: words.nullish(),
  excerpts: z.array(words).max(20).nullish(),
  action: z.enum([...ASKED_ACTIONS, 'notify']).nullish(),
  certainty: fraction.nullish(),
  message: words.nullish(),
});

const answerSchema = z.object({
  status: z.enum(['ham', 'spam', 'blatant']),
  score: fraction,
  rules: z.array(ruleSchema).max(20).nullish(),
  stop: z.boolean().nullish(),
  reference: z.string().max(200).nullish(),
});

type Clean = (text: string) => string;

export function findingOf(body: string, secret: string): Finding {
  const parsed = answerSchema.safeParse(jsonIn(body));
  if (!parsed.success) {
    const pointer = pointerTo(parsed.error.issues[0]?.path ?? []);
    throw new FilterFailure(
      pointer ? `Its answer has no valid ${pointer}.` : 'Its answer is not a JSON object.',
    );
  }
  const { status, score, rules, stop, reference } = parsed.data;
  const clean: Clean = (text) => withoutSecret(toStorable(text), secret);
  return {
    status,
    score,
    hits: (rules ?? []).map((rule) => hitOf(rule, clean)),
    ...(stop && { stop }),
    ...(reference && { reference: clean(reference) }),
  };
}

function hitOf(rule: z.infer<typeof ruleSchema>, clean: Clean): Hit {
  const { action, certainty, message } = rule;
  const refuses = action === 'reject' || action === 'retry';
  return {
    name: clean(rule.name),
    weight: rule.weight ?? 0,
    detail: clean(rule.detail ?? `The classifier's rule ${rule.name} fired.`),
    excerpts: (rule.excerpts ?? []).map(clean),
    ...(action && { action }),
    ...(typeof certainty === 'number' && { certainty }),
    ...(refuses &&
      message && { refusal: { code: action === 'retry' ? 'retry' : 'refused', detail: clean(message) } }),
  };
}

function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
