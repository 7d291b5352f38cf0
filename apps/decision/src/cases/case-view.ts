import { actorSchema, authorSchema } from '@moderato/events';
import { COMMENT_STATUSES } from '@moderato/policy';
import { z } from 'zod';
import { claimView, liveClaim } from '../claims/claim';
import { undoableRuling } from '../rulings/undo';
import type { Case } from './case';

export const caseView = z.object({
  id: z.uuid(),
  site: z.string(),
  revision: z.int(),
  sequence: z.int().describe('Rises with each ruling.'),
  status: z.enum(COMMENT_STATUSES),
  target_type: z.string(),
  target_id: z.string(),
  target: z.object({ title: z.string().nullable(), url: z.string().nullable() }),
  parent_id: z.uuid().nullable(),
  content: z.string().describe('As it was written.'),
  masked_content: z.string().nullable().describe('What readers see, if words were masked.'),
  is_edited: z.boolean(),
  edited_at: z.iso.datetime().nullable(),
  user: authorSchema.extend({ id: z.string().nullable(), role: z.string().nullable() }),
  spam_score: z.number(),
  spam_rules: z.array(z.string()),
  reasons: z.array(z.string()),
  reports: z.int().describe('How many are open.'),
  claim: claimView.nullable(),
  can_undo: z.boolean(),
  decided_by: actorSchema,
  policy_version: z.int(),
  created_at: z.iso.datetime(),
  updated_at: z.iso.datetime(),
});

export type CaseView = z.infer<typeof caseView>;

export function viewOfCase({ site, latest, decided_at, reports, state }: Case): CaseView {
  return {
    id: latest.comment_id,
    site,
    revision: latest.revision,
    sequence: latest.sequence,
    status: latest.status,
    target_type: latest.target_type,
    target_id: latest.target_id,
    target: { title: latest.target?.title ?? null, url: latest.target?.url ?? null },
    parent_id: latest.parent_id,
    content: latest.personal.content,
    masked_content: latest.personal.masked?.content ?? null,
    is_edited: latest.edit !== null,
    edited_at: latest.edit?.at ?? null,
    user: { id: latest.author_id, role: latest.author_role, ...latest.personal.author },
    spam_score: latest.spam_score,
    spam_rules: latest.spam_rules,
    reasons: latest.personal.note === null ? latest.reasons : [...latest.reasons, latest.personal.note],
    reports,
    claim: liveClaim(state),
    can_undo: undoableRuling(latest, state) !== undefined,
    decided_by: latest.by,
    policy_version: latest.policy_version,
    created_at: latest.submitted_at,
    updated_at: decided_at.toISOString(),
  };
}
