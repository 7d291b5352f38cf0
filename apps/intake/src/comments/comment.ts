import type { Author } from '@moderato/events';
import type { CommentStatus, Refusal } from '@moderato/policy';

/** The part of a comment that a decision sets. */
export interface Standing {
  id: string;
  status: CommentStatus;
  revision: number;
  sequence: number;
  spam_score: number | null;
  spam_rules: string[];
  reasons: string[];
  refusal: Refusal | null;
  updated_at: Date | string;
}

/** A row of `comments`. */
export interface Comment extends Standing {
  site: string;
  target_type: string;
  target_id: string;
  parent_id: string | null;
  content: string;
  author_id: string | null;
  author_role: string | null;
  author: Author;
  idempotency_key: string | null;
  request_hash: string | null;
  created_at: Date;
}
