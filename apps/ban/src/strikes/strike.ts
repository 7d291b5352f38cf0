import type { Actor } from '@moderato/events';
import type { CommentStatus, Policy } from '@moderato/policy';
import type { Person } from '../person';

const DAY_MS = 86_400_000;

export type StrikeSettings = Policy['strikes'];

/** One comment is one strike, however often it is ruled on. A withdrawn one is deleted. */
export interface Strike extends Person {
  comment_id: string;
  status: CommentStatus;
  struck_at: Date;
  struck_by: Actor;
  /** The ban that spent it. */
  ban_id: string | null;
}

/** Older strikes no longer count. */
export function countingSince({ within_days }: StrikeSettings, now: Date): Date {
  return new Date(now.getTime() - within_days * DAY_MS);
}

export function hoursOfNextBan({ ban_hours }: StrikeSettings, earlierBans: number): number {
  return ban_hours[Math.min(earlierBans, ban_hours.length - 1)] ?? 1;
}
