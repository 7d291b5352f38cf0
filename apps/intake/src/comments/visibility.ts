import type { CommentStatus } from '@moderato/policy';
import type { Comment } from './comment';

/** The statuses in which a comment is shown to its author alone. */
export const PRIVATE_STATUSES: CommentStatus[] = ['pending', 'held', 'spam'];

/** `isShadowed` in SQL. */
export const SHADOWED = "status = 'spam' AND author_shadow_banned";

type Placed = Pick<Comment, 'status' | 'author_id' | 'author_shadow_banned'>;

export function isShadowed({ status, author_shadow_banned }: Placed): boolean {
  return status === 'spam' && author_shadow_banned;
}

export function isBy(readerId: string | null, { author_id }: Pick<Comment, 'author_id'>): boolean {
  return readerId !== null && readerId === author_id;
}

export function statusSeenBy(readerId: string | null, comment: Placed): CommentStatus {
  if (isBy(readerId, comment) && isShadowed(comment)) return 'visible';
  // A spammer who could tell the two apart could tune their text until it passes.
  return comment.status === 'spam' ? 'held' : comment.status;
}
