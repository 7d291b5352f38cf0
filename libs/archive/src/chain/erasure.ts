import { z } from 'zod';
import { signedSchema } from '../signing/signatures';
import { ERASABLE_PARTS } from './personal-part';

/** The type of the entry that the archive adds to a chain whenever it erases. It has no topic. */
export const ERASURE_TYPE = 'archive.erased';

/** That entry's `data`. It is signed, so that write access to the database is not enough to make one. */
export const erasureSchema = signedSchema.extend({
  kind: z.literal('erasure'),
  archive: z.string(),
  chain: z.string(),
  part: z.enum(ERASABLE_PARTS),
  cause: z.string().describe('Such as `comment.purged`.'),
  entries: z.array(z.int().min(1)),
});

export type Erasure = z.infer<typeof erasureSchema>;
