import { z } from 'zod';

export const COMMENT_STATUSES = [
  'pending',
  'visible',
  'held',
  'spam',
  'hidden',
  'rejected',
  'deleted',
] as const;
export type CommentStatus = (typeof COMMENT_STATUSES)[number];

/** What a filter or a policy can ask for. */
export const ASKED_ACTIONS = ['publish', 'hold', 'spam', 'reject', 'retry'] as const;
/** `hide` is only for an edit of a comment that a moderator took down. */
export const ACTIONS = [...ASKED_ACTIONS, 'hide'] as const;
export type Action = (typeof ACTIONS)[number];

export const STATUS_AFTER = {
  publish: 'visible',
  hold: 'held',
  spam: 'spam',
  reject: 'rejected',
  retry: 'rejected',
  hide: 'hidden',
} as const satisfies Record<Action, CommentStatus>;

/** What the author of a rejected comment is told. */
export const refusalSchema = z.object({ code: z.string(), detail: z.string() });
export type Refusal = z.infer<typeof refusalSchema>;

export interface Verdict {
  action: Action;
  spam_score: number;
  spam_rules: string[];
  reasons: string[];
  refusal: Refusal | null;
  /** Whether the site's staff get mail about it. */
  notify: boolean;
}
