import type { CommentDecided } from '@moderato/events';

type Change = Pick<CommentDecided, 'status' | 'by' | 'reasons'> &
  Partial<Pick<CommentDecided, 'ruling' | 'refusal'>> & { note?: string | null };

/** The next step of the same revision, made by someone other than the policy. */
export function nextDecision(latest: CommentDecided, { note = null, ...change }: Change): CommentDecided {
  return {
    ...latest,
    sequence: latest.sequence + 1,
    refusal: null,
    automatic: null,
    ruling: null,
    personal: { ...latest.personal, note },
    ...change,
  };
}
