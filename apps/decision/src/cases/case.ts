import type { Actor, CommentDecided } from '@moderato/events';
import type { Standing } from './standing';

export type ReportState = 'open' | 'upheld' | 'dismissed';

export interface Report {
  report_id: string;
  reporter_id: string;
  revision: number;
  is_trusted: boolean;
  state: ReportState;
  reported_at: string;
}

export interface Claim {
  by: Actor;
  expires_at: string;
}

/** What the site's own software last called the comment. */
export interface Label {
  event_id: string;
  label: 'spam' | 'ham';
  by: Actor;
}

/** All that an undo puts back. */
export interface BeforeRuling extends Pick<CommentDecided, 'status' | 'reasons' | 'refusal'> {
  note: string | null;
  was_ruled: boolean;
  ban_id: string | null;
  standing: Standing;
  /** By id, those that the ruling changed. */
  reports: Record<string, ReportState>;
}

/** What a case knows beside its decision. Most cases have none of it. */
export interface CaseState {
  standing?: Standing;
  before_ruling?: BeforeRuling;
  ruled_at?: string;
  claim?: Claim;
  label?: Label;
  deleted_by?: Actor;
  appeals?: Record<string, { sequence: number; is_open: boolean }>;
}

/** A decided comment, as a moderator works on it. */
export interface Case {
  site: string;
  latest: CommentDecided;
  decided_at: Date;
  /** How many are open. */
  reports: number;
  state: CaseState;
}

export const CASE_COLUMNS = 'site, latest, decided_at, reports, state';
