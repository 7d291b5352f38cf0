import { actorSchema, authorSchema, type CommentDecided } from '@moderato/events';
import { COMMENT_STATUSES } from '@moderato/policy';
import { z } from 'zod';

export interface Case {
  latest: CommentDecided;
  decided_at: Date;
}

export const caseView = z.object({
  id: z.uuid(),
  revision: z.int(),
  sequence: z.int().describe('Rises with each ruling.'),
  status: z.enum(COMMENT_STATUSES),
  target_type: z.string(),
  target_id: z.string(),
  parent_id: z.uuid().nullable(),
  content: z.string().describe('As it was written.'),
  masked_content: z.string().nullable().describe('What readers see, if words were masked.'),
  user: authorSchema.extend({ id: z.string().nullable() }),
  spam_score: z.number(),
  spam_rules: z.array(z.string()),
  reasons: z.array(z.string()),
  decided_by: actorSchema,
  policy_version: z.int(),
  created_at: z.iso.datetime(),
  updated_at: z.iso.datetime(),
});

export type CaseView = z.infer<typeof caseView>;

export function viewOfCase({ latest, decided_at }: Case): CaseView {
  return {
    id: latest.comment_id,
    revision: latest.revision,
    sequence: latest.sequence,
    status: latest.status,
    target_type: latest.target_type,
    target_id: latest.target_id,
    parent_id: latest.parent_id,
    content: latest.personal.content,
    masked_content: latest.personal.masked?.content ?? null,
    user: { id: latest.author_id, ...latest.personal.author },
    spam_score: latest.spam_score,
    spam_rules: latest.spam_rules,
    reasons: latest.personal.note === null ? latest.reasons : [...latest.reasons, latest.personal.note],
    decided_by: latest.by,
    policy_version: latest.policy_version,
    created_at: latest.submitted_at,
    updated_at: decided_at.toISOString(),
  };
}
