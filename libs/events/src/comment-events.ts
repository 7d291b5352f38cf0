import {
  ACTIONS,
  AKISMET_TEST_TYPE,
  COMMENT_STATUSES,
  factsSchema,
  filterReportSchema,
  refusalSchema,
  SHADOW_BAN_RULE,
} from '@moderato/policy';
import { z } from 'zod';
import { actorSchema } from './actor';

/** A comment event's `sequence` within its revision. Each ruling counts on from `decided`. */
export const STEP = { submitted: 1, scored: 2, decided: 3 } as const;

interface Step {
  revision: number;
  sequence: number;
}

export function isLaterStep(step: Step, other: Step): boolean {
  return step.revision === other.revision ? step.sequence > other.sequence : step.revision > other.revision;
}

export const authorSchema = z.object({
  name: z.string().nullable(),
  email: z.string().nullable(),
  url: z.string().nullable(),
  ip: z.string().nullable(),
  user_agent: z.string().nullable(),
});

export const evidenceSchema = z.object({
  filter: z.string(),
  rule: z.string(),
  excerpts: z.array(z.string()).describe('The parts of the comment that made the rule fire.'),
});

const maskedSchema = z.object({ content: z.string(), name: z.string().nullable() });

const personal = z.object({
  content: z.string(),
  author: authorSchema,
  owner_email: z.string().nullable().describe("The address of the target's owner."),
});

const judged = personal.extend({
  masked: maskedSchema.nullable().describe('What readers see, if words were masked.'),
});

const aboutComment = z.object({
  comment_id: z.uuid(),
  revision: z.int().min(1),
  sequence: z.int().min(1),
  target_type: z.string(),
  target_id: z.string(),
  parent_id: z.uuid().nullable(),
  author_id: z.string().nullable().describe('Set only for a verified author.'),
  author_role: z.string().nullable().describe("A verified author's role on the site, such as `moderator`."),
  target: z
    .object({
      title: z.string().nullable(),
      url: z.string().nullable(),
      published_at: z.iso.datetime().nullable(),
    })
    .nullable()
    .describe('As the site has described it.'),
  failed_fields: z.array(z.string()).describe('Plugins whose form field could not be checked.'),
  submitted_at: z.iso.datetime().describe('Of the first revision.'),
  edit: z
    .object({ at: z.iso.datetime(), by: actorSchema })
    .nullable()
    .default(null)
    .describe('What made this revision; null for the first.'),
  policy_version: z.int().min(1),
});

export const commentSubmitted = aboutComment.extend({ personal });

export const commentScored = aboutComment.extend({
  reports: z.array(filterReportSchema),
  worker: z.string(),
  personal: judged.extend({ evidence: z.array(evidenceSchema) }),
});

const imported = z.object({
  source: z.string().describe('The system that it came from, such as `WordPress`.'),
  teaches: z.boolean().describe('Whether the status that it came with is a label for the model.'),
});

/** It came with its status from another system. No filter has seen it, and no policy decided it. */
export const commentImported = aboutComment.extend({
  status: z.enum(COMMENT_STATUSES),
  by: actorSchema.describe('Who imported it.'),
  reasons: z.array(z.string()),
  spam_score: z.number().min(0).max(1).describe('1 for `spam`, and 0 otherwise.'),
  imported,
  personal: judged,
});

export const commentDecided = aboutComment.extend({
  imported: imported.optional().describe('Set if this revision was imported, and so never scored.'),
  status: z.enum(COMMENT_STATUSES),
  by: actorSchema,
  reasons: z.array(z.string()),
  spam_score: z.number().min(0).max(1),
  spam_rules: z.array(z.string()),
  refusal: refusalSchema.nullable(),
  automatic: z
    .object({ action: z.enum(ACTIONS), notify: z.boolean(), engine_version: z.int(), facts: factsSchema })
    .nullable()
    .describe('How the policy decided; null for a ruling, and for a hold by reports.'),
  ruling: z
    .object({
      previous_status: z.enum(COMMENT_STATUSES),
      undo: z
        .object({
          sequence: z.int().describe('Of the ruling that is withdrawn.'),
          restores_ruling: z
            .boolean()
            .describe("Whether the restored status was a moderator's, and not the policy's or the reports'."),
        })
        .nullable()
        .default(null)
        .describe('Set when it only puts back the state before the last ruling.'),
      ban_id: z
        .uuid()
        .nullable()
        .default(null)
        .describe('The ban that removed it with its like. It brings no strike and no mail of its own.'),
    })
    .nullable()
    .describe('What a moderator changed; null for an automatic decision, and for a hold by reports.'),
  personal: judged.extend({
    note: z.string().nullable().describe("A moderator's own words, which may name people."),
  }),
});

/** The site's own software says what the comment is. A ruling follows. */
export const commentLabelled = z.object({
  comment_id: z.uuid(),
  label: z.enum(['spam', 'ham']),
  by: actorSchema,
});

/** Its author or the staff deleted it, or a comment above it. No later decision changes that. */
export const commentDeleted = z.object({
  comment_id: z.uuid(),
  revision: z.int().min(1),
  author_id: z.string().nullable(),
  previous_status: z.enum(COMMENT_STATUSES),
  with_comment_id: z.uuid().nullable().describe('The comment above it whose deletion took it along.'),
  by: actorSchema,
});

/** The comment is gone, and every service drops its copy. */
export const commentPurged = z.object({
  comment_id: z.uuid(),
  revision: z.int().min(1),
  sequence: z.int().min(1),
  status: z.enum(COMMENT_STATUSES).describe('Its last.'),
  by: actorSchema,
});

export type Masked = z.infer<typeof maskedSchema>;

export type Author = z.infer<typeof authorSchema>;
export type Evidence = z.infer<typeof evidenceSchema>;
export type CommentSubmitted = z.infer<typeof commentSubmitted>;
export type CommentDecided = z.infer<typeof commentDecided>;

/** Whether a moderator chose this status. An undo that hands it back to the policy or the reports did not. */
export function isRuled({ ruling }: Pick<CommentDecided, 'ruling'>): boolean {
  return ruling !== null && (ruling.undo?.restores_ruling ?? true);
}

/** Whether a moderator judged this very text. A ban judges a person, and says nothing of any one text. */
export function isAboutText(decision: CommentDecided): boolean {
  return isRuled(decision) && !decision.ruling?.ban_id && !decision.spam_rules.includes(SHADOW_BAN_RULE);
}

/** Whether the model may learn from this status: a moderator's, or an imported one that an undo has put back. */
export function teaches(decision: CommentDecided): boolean {
  if (decision.target_type === AKISMET_TEST_TYPE) return false;
  return isRuled(decision) ? isAboutText(decision) : (decision.imported?.teaches ?? false);
}
