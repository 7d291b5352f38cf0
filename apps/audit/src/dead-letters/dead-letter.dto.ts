import { PageQuery, Rule, TextField, TextListField } from '@moderato/http';
import { validate as isUuid } from 'uuid';
import { z } from 'zod';

export class LetterQuery extends PageQuery {
  @TextField({ max: 100, optional: true, example: 'scoring' })
  consumer?: string;
}

/** With neither field, every open letter. */
export class LetterSelection {
  @Rule('must be a list of ids', (ids: string[]) => ids.every((id) => isUuid(id)))
  @TextListField({ maxItems: 1000, optional: true })
  ids?: string[] | null;

  @TextField({ max: 100, optional: true, example: 'scoring' })
  consumer?: string | null;
}

export const letterView = z.object({
  id: z.uuid(),
  consumer: z.string(),
  topic: z.string(),
  position: z.string(),
  key: z.string(),
  value: z.string().describe("The record's first 2,000 characters."),
  error: z.string(),
  attempts: z.int(),
  intact: z.boolean().describe('Only an intact record can be redriven.'),
  failed_at: z.iso.datetime(),
});

export const redriveView = z.object({ redriven: z.int(), not_intact: z.int() });
export const discardView = z.object({ discarded: z.int() });

export type LetterView = z.infer<typeof letterView>;
export type RedriveView = z.infer<typeof redriveView>;
export type DiscardView = z.infer<typeof discardView>;
