import { actorSchema, erasureWorkSchema } from '@moderato/events';
import { ChoiceField, Rule, TextField } from '@moderato/http';
import { PersonName } from '@moderato/privacy';
import { z } from 'zod';

const STATUSES = ['pending', 'complete', 'refused'] as const;

export class NewErasure extends PersonName {
  @Rule('is kept for good, so it must not hold an e-mail address', (text: string) => !text.includes('@'))
  @TextField({ max: 100, optional: true, example: 'ticket 4711', description: 'Your own name for the case.' })
  reference?: string | null;
}

export class ErasureFilter {
  @ChoiceField(STATUSES, { optional: true })
  status?: string;
}

export const erasureView = z.object({
  id: z.uuid(),
  site: z.string(),
  status: z
    .enum(STATUSES)
    .describe('`refused` if several members share the address, and no `user_id` came with it.'),
  reference: z.string().nullable(),
  requested_by: actorSchema,
  requested_at: z.iso.datetime(),
  closed_at: z.iso.datetime().nullable(),
  services: z.array(erasureWorkSchema.extend({ done: z.boolean() })),
});

export type ErasureView = z.infer<typeof erasureView>;
