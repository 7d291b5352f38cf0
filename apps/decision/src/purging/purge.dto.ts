import { ChoiceField, IntegerField, Rule, TextField, TextListField } from '@moderato/http';
import { AUTHOR_TYPES, PURGEABLE_STATUSES } from '@moderato/policy';
import { validate as isUuid } from 'uuid';
import { z } from 'zod';

const isPurgeable = (status: string) => PURGEABLE_STATUSES.some((purgeable) => purgeable === status);

export class PurgeRequest {
  @IntegerField({
    min: 0,
    max: 36_500,
    example: 14,
    description: 'Days since a comment was submitted or last edited.',
  })
  age_days!: number;

  @Rule(
    `must list some of ${PURGEABLE_STATUSES.join(', ')}`,
    (list: string[]) => list.length > 0 && list.every(isPurgeable),
  )
  @TextListField({
    maxItems: PURGEABLE_STATUSES.length,
    optional: true,
    example: ['spam'],
    description: 'Default: all that are not public.',
  })
  statuses?: string[] | null;

  @ChoiceField(AUTHOR_TYPES, { optional: true, description: 'Default: both.' })
  type?: (typeof AUTHOR_TYPES)[number] | null;

  @Rule("must be a comment's id", isUuid)
  @TextField({ max: 36, optional: true, example: null, description: 'The `next` of the answer before.' })
  after?: string | null;
}

const purgedComment = z.object({
  id: z.uuid(),
  status: z.enum(PURGEABLE_STATUSES),
  target_type: z.string(),
  target_id: z.string(),
  author: z.string(),
  excerpt: z.string(),
  created_at: z.iso.datetime(),
});

export const purgeView = z.object({
  items: z.array(purgedComment),
  next: z.uuid().nullable().describe('Send it as `after` to go on; null at the end.'),
});

export type PurgeView = z.infer<typeof purgeView>;
