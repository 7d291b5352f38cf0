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

export const ACTIONS = ['publish', 'hold', 'spam', 'reject', 'retry'] as const;
export type Action = (typeof ACTIONS)[number];

export const STATUS_AFTER = {
  publish: 'visible',
  hold: 'held',
  spam: 'spam',
  reject: 'rejected',
  retry: 'rejected',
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
