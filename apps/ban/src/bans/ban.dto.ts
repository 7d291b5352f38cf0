import { actorSchema } from '@moderato/events';
import { ChoiceField, IntegerField, PageQuery, TextField } from '@moderato/http';
import { Transform } from 'class-transformer';
import { z } from 'zod';
import { isActive, type BanEntity } from './ban.entity';

export class NewBan {
  @Transform(({ value }: { value: unknown }) => (Number.isSafeInteger(value) ? String(value) : value))
  @TextField({
    max: 128,
    example: 'u1',
    description: "The author's `id`. A whole number is read as its digits.",
  })
  user_id!: string;

  @TextField({ max: 1000, example: 'Repeated insults', description: 'The banned user gets to read it.' })
  reason!: string;

  @IntegerField({ min: 0, max: 8760, example: 24, description: '0 bans for good.' })
  duration_hours!: number;
}

export class BanQuery extends PageQuery {
  @ChoiceField(['active', 'all'], { optional: true, description: 'Default `active`.' })
  state: 'active' | 'all' = 'active';

  @TextField({ max: 128, optional: true })
  user_id?: string;
}

export const banView = z.object({
  id: z.uuid(),
  user_id: z.string(),
  reason: z.string(),
  until: z.iso.datetime().nullable().describe('Null for a permanent ban.'),
  active: z.boolean(),
  created_at: z.iso.datetime(),
  created_by: actorSchema,
  lifted_by: actorSchema.nullable(),
});

export type BanView = z.infer<typeof banView>;

export function viewOfBan(ban: BanEntity): BanView {
  const { id, user_id, reason, created_by, lifted_by } = ban;
  return {
    id,
    user_id,
    reason,
    until: ban.until?.toISOString() ?? null,
    active: isActive(ban, new Date()),
    created_at: ban.created_at.toISOString(),
    created_by,
    lifted_by,
  };
}
