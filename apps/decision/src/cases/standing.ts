import type { Restraint } from '@moderato/policy';

export const RULED_STATUSES = ['visible', 'held', 'spam', 'hidden'] as const;
export type RuledStatus = (typeof RULED_STATUSES)[number];

/** What people have said about a comment. Unlike a decision, it outlasts an edit and a deletion. */
export interface Standing {
  /** The last ruling, on whichever revision. */
  ruled_status: RuledStatus | null;
  upheld_reports: number;
  /** The revision that reports have held, until a moderator answers them. */
  held_revision: number | null;
  /** Reports on revisions up to this one hold nothing. */
  dismissed_revision: number;
}

export const NO_STANDING: Standing = {
  ruled_status: null,
  upheld_reports: 0,
  held_revision: null,
  dismissed_revision: 0,
};

export function restraintOf({ ruled_status, held_revision }: Standing): Restraint | null {
  if (ruled_status !== null && ruled_status !== 'visible') return ruled_status;
  return held_revision === null ? null : 'held';
}

/** What one comment adds to its author's record. */
export function marksOf({ ruled_status, upheld_reports }: Standing) {
  return {
    spam: Number(ruled_status === 'spam'),
    taken_down: Number(ruled_status === 'hidden'),
    upheld_reports,
  };
}
