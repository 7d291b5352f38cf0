import type { Author, Masked } from '@moderato/events';
import type { CommentStatus, Refusal } from '@moderato/policy';
import type { Fingerprints } from '../duplicates/fingerprints';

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

/** A comment before it is admitted. */
export interface Draft extends Standing, Fingerprints {
  site: string;
  target_type: string;
  target_id: string;
  parent_id: string | null;
  content: string;
  /** What readers see instead, if words were masked. */
  masked: (Masked & { content_html: string }) | null;
  author_id: string | null;
  author_role: string | null;
  author: Author;
  /** Whether duplicates were refused when it came. A rejection clears it, which makes way for another. */
  must_be_unique: boolean;
  idempotency_key: string | null;
  request_hash: string | null;
  created_at: Date;
}

/** A row of `comments`. */
export interface Comment extends Draft {
  content_html: string;
}
