import type { CommentSubmitted } from '@moderato/events';
import type { DetectorStatus, RuleHit } from '@moderato/policy';

export interface Hit extends RuleHit {
  /** The parts of the comment that made the rule fire. They are personal data, and travel apart. */
  excerpts: string[];
}

export interface Finding {
  status: DetectorStatus;
  score: number;
  hits: Hit[];
}

/** Looks at one comment. It holds no database, and decides nothing. */
export type Filter = (comment: CommentSubmitted) => Finding | Promise<Finding>;
