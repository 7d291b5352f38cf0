import { ChoiceField, IntegerField, PageQuery, Rule, TextField, TextListField } from '@moderato/http';
import { characterCount } from '@moderato/text';
import { Transform } from 'class-transformer';
import { validate as isUuid } from 'uuid';
import { TARGET_ID, TARGET_TYPE } from '../targets/target.dto';

export const ORDERS = ['oldest', 'newest', 'top'] as const;
export type Order = (typeof ORDERS)[number];

export class TargetPage extends PageQuery {
  @TextField(TARGET_TYPE)
  target_type!: string;

  @TextField(TARGET_ID)
  target_id!: string;

  @ChoiceField(ORDERS, { optional: true, description: 'Default `oldest`. `top` goes by reactions.' })
  order: Order = 'oldest';
}

export class CommentsQuery extends TargetPage {
  @Rule("must be a comment's id", isUuid)
  @TextField({ max: 36, optional: true, description: 'Lists only the replies in this thread.' })
  thread_id?: string;
}

export class ThreadsQuery extends TargetPage {
  @IntegerField({
    min: 0,
    max: 10,
    optional: true,
    inQuery: true,
    description: 'For each thread. Default 3.',
  })
  replies = 3;
}

const isTargetId = (id: string) => id.trim() !== '' && characterCount(id) <= TARGET_ID.max;

export class CountsQuery {
  @TextField(TARGET_TYPE)
  target_type!: string;

  @Transform(({ value }: { value: unknown }) => (typeof value === 'string' ? [value] : value))
  @Rule(`must each be 1 to ${TARGET_ID.max} characters`, (ids: string[]) => ids.every(isTargetId))
  @TextListField({ maxItems: 100, description: 'Once for each target.' })
  target_id!: string[];
}
