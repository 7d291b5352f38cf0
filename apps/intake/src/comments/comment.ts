import type { Masked } from '@moderato/events';
import type { CommentStatus, Refusal } from '@moderato/policy';
import type { Person } from '../commenters/person';
import type { Fingerprints } from '../duplicates/fingerprints';
import type { Reaction, ReactionCounts } from '../reactions/reaction';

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
  /** As of its last automatic decision. */
  author_shadow_banned: boolean;
  updated_at: Date | string;
}

/** A comment before it is admitted. */
export interface Draft extends Standing, Person, Fingerprints {
  site: string;
  target_type: string;
  target_id: string;
  parent_id: string | null;
  content: string;
  /** What readers see instead, if words were masked. */
  masked: (Masked & { content_html: string }) | null;
  /** Finds the comment for an export or an erasure, also once it is deleted and has no address. */
  email_fingerprint: string | null;
  /** Whether duplicates were refused when it came. A rejection clears it, which makes way for another. */
  must_be_unique: boolean;
  idempotency_key: string | null;
  /** The same key, for the retry of a visitor who had no token and so comes back under a new id. */
  newcomer_key: string | null;
  /** It goes with the IP address, which could be guessed from it. */
  request_hash: string | null;
  created_at: Date;
  edited_at: Date | null;
}

/** A row of `comments`, with what is read along with it. */
export interface Comment extends Draft {
  content_html: string;
  /** The id of the comment at the top, which may be this one. */
  thread_id: string;
  /** The nearest comment above it that has not been purged. A deletion follows these. */
  attached_to: string | null;
  reactions: ReactionCounts;
  /** What its reactions add up to, for the `top` order. */
  rank: number;
  /** Null until they have been read, which for a new comment is with its verdict. */
  author_points: number | null;
  my_reaction: Reaction | null;
}
