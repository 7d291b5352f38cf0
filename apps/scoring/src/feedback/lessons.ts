import { isAboutText, teaches, type CommentDecided } from '@moderato/events';
import type { Label } from '@moderato/filters';
import { AKISMET_TEST_TYPE, type CommentStatus } from '@moderato/policy';

/** Hiding a comment says that it is unwelcome, not that it is spam. */
export const LABELS: Partial<Record<CommentStatus, Label>> = { spam: 'spam', visible: 'ham' };

export interface Teaching {
  /** What a moderator made of this very text, if one did. */
  ruled_status: CommentStatus | null;
  label: Label | null;
  /** What the filters that take feedback are to be told. */
  news: Label | null;
}

/** `reported` is what those filters were last told. */
export function teachingOf(decision: CommentDecided, reported: Label | null): Teaching {
  const { status, ruling, target_type } = decision;
  if (target_type === AKISMET_TEST_TYPE) return { ruled_status: null, label: null, news: null };
  const isJudged = isAboutText(decision);
  const implied = LABELS[status] ?? null;
  // Feedback cannot be taken back, so an undo contradicts it if the restored status does.
  const told = isJudged || (ruling?.undo && reported !== null) ? implied : null;
  return {
    ruled_status: isJudged ? status : null,
    label: teaches(decision) ? implied : null,
    news: told === reported ? null : told,
  };
}
