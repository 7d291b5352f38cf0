import { checkpointSchema, isSigned, MAX_KEPT_CHECKPOINTS, type Checkpoint } from '@moderato/archive';
import { invalid } from '@moderato/http';
import { faultsOf } from '@moderato/policy';
import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';

export const verifyBody = z.strictObject({
  checkpoints: z
    .array(checkpointSchema)
    .max(MAX_KEPT_CHECKPOINTS)
    .default([])
    .describe('Checkpoints of this chain that were kept elsewhere.'),
});

/** Whoever hands a checkpoint in vouches for its key, so that one outlives the key's replacement. */
export async function keptCheckpoints(body: unknown, chain: string): Promise<Checkpoint[]> {
  const parsed = verifyBody.safeParse(body ?? {});
  if (!parsed.success) throw invalid(parsed.error.issues.flatMap(faultsOf));
  for (const [at, checkpoint] of parsed.data.checkpoints.entries()) {
    const refuse = (detail: string) => invalid([{ pointer: `/checkpoints/${at}`, detail }]);
    if (checkpoint.chain !== chain) throw refuse('is of another chain');
    if (!isSigned(checkpoint)) throw refuse('does not match its signature');
    await setImmediate();
  }
  return parsed.data.checkpoints;
}
