import { z } from 'zod';
import { HEX_32_BYTES, signedSchema } from './signatures';

/** As many as fit in one request. */
export const MAX_KEPT_CHECKPOINTS = 4000;

/** Says that at this time a chain had this many entries, and ended in this hash. */
export const checkpointSchema = z.object({
  kind: z.literal('checkpoint'),
  archive: z.uuid().describe('A rebuilt archive has a new id.'),
  chain: z.string().max(100).describe("A site's slug, or `*` for the installation."),
  length: z.int().min(0),
  hash: z.string().regex(HEX_32_BYTES),
  time: z.iso.datetime(),
  ...signedSchema.shape,
});

export type Checkpoint = z.infer<typeof checkpointSchema>;
