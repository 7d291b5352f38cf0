import { isRuled, type CommentDecided } from '@moderato/events';
import type { Label } from '@moderato/filters';
import { AKISMET_TEST_TYPE, SHADOW_BAN_RULE, type CommentStatus } from '@moderato/policy';

/** Hiding a comment says that it is unwelcome, not that it is spam. */
const LABELS: Partial<Record<CommentStatus, Label>> = { spam: 'spam', visible: 'ham' };

export interface Teaching {
  /** What a moderator made of this very text, if one did. */
  ruled_status: CommentStatus | null;
  label: Label | null;
  /** What the filters that take feedback are to be told. */
  news: Label | null;
}

/** `reported` is what those filters were last told. */
export function teachingOf(decision: CommentDecided, reported: Label | null): Teaching {
  const { status, ruling, spam_rules, target_type } = decision;
  if (target_type === AKISMET_TEST_TYPE) return { ruled_status: null, label: null, news: null };
  // A ban judges a person, and says nothing of any one text.
  const isAboutText = isRuled(decision) && !ruling?.ban_id && !spam_rules.includes(SHADOW_BAN_RULE);
  const implied = LABELS[status] ?? null;
  // Feedback cannot be taken back, so an undo contradicts it if the restored status does.
  const told = isAboutText || (ruling?.undo && reported !== null) ? implied : null;
  return {
    ruled_status: isAboutText ? status : null,
    label: isAboutText ? implied : null,
    news: told === reported ? null : told,
  };
}
