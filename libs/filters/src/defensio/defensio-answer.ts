import type { HttpAnswer } from '@moderato/outbound';
import { parse } from 'yaml';
import { z } from 'zod';
import { FilterFailure } from '../chain/filter';
import { successful } from '../outside/post';

const MAX_LENGTH = 2000;

const resultSchema = z.object({
  status: z.enum(['success', 'fail']),
  spam: z.stringbool({ truthy: ['true'], falsy: ['false'] }).optional(),
  spaminess: z.string().min(1).transform(Number).pipe(z.number().min(0).max(1)).optional().catch(undefined),
  signature: z.string().optional(),
});

const answerSchema = z.object({ 'defensio-result': resultSchema });

export type DefensioResult = z.infer<typeof resultSchema>;

export function unreadable(): FilterFailure {
  return new FilterFailure('Its answer is not a Defensio 1.2 result.');
}

export function resultOf(answer: HttpAnswer): DefensioResult {
  const parsed = answerSchema.safeParse(yamlIn(answer.text));
  const result = parsed.data?.['defensio-result'];
  // A refused key may come with either status.
  if (result?.status === 'fail' && answer.status === 401) return result;
  successful(answer);
  if (!result) throw unreadable();
  return result;
}

/** The server's `message` is left out, since it may repeat the key. */
export function accepted(result: DefensioResult): DefensioResult {
  if (result.status === 'fail') throw new FilterFailure('Defensio refused the request, or the key.');
  return result;
}

function yamlIn(text: string): unknown {
  if (text.length > MAX_LENGTH) return undefined;
  try {
    // All values stay text, or a signature such as 0123e4 would become a number. A warning would log the text.
    return parse(text, { schema: 'failsafe', maxAliasCount: 0, logLevel: 'error' });
  } catch {
    return undefined;
  }
}
