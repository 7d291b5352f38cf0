import { ChoiceField, PageQuery, TextField } from '@moderato/http';
import { COMMENT_STATUSES, type CommentStatus } from '@moderato/policy';
import { z } from 'zod';
import { caseView } from '../cases/case-view';
import { BooleanInQuery, ListInQuery, MomentInQuery } from './query-fields';

const SORTS = ['newest', 'oldest', 'reports'] as const;

export class QueueQuery extends PageQuery {
  @ListInQuery(z.enum(COMMENT_STATUSES), `of ${COMMENT_STATUSES.join(', ')}`, 'Default: all but `deleted`.')
  status?: CommentStatus[];

  @TextField({ max: 30, optional: true })
  target_type?: string;

  @TextField({ max: 128, optional: true })
  target_id?: string;

  @TextField({ max: 128, optional: true })
  user_id?: string;

  @BooleanInQuery('Whether it has an open report.')
  reported?: boolean;

  @TextField({
    max: 200,
    blank: true,
    optional: true,
    description: "Part of the text, or of the author's name, e-mail or IP address. Literal, in any case.",
  })
  q?: string;

  @ListInQuery(z.uuid(), "comments' ids", 'Only these, even if deleted.')
  ids?: string[];

  @MomentInQuery('Submitted at this time or later.')
  since?: string;

  @MomentInQuery('Submitted before this time.')
  before?: string;

  @ChoiceField(SORTS, {
    optional: true,
    description: 'Default: `newest`, or with `reported=true`, `reports`.',
  })
  sort?: (typeof SORTS)[number];
}

export const queueView = z.object({
  items: z.array(caseView),
  total: z.int(),
  total_is_exact: z.boolean().describe('If not, there are at least `total`, and there is a next page.'),
  page: z.int(),
  page_size: z.int(),
});

export type QueueView = z.infer<typeof queueView>;
