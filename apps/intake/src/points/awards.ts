import { isLaterStep } from '@moderato/events';
import type { Policy } from '@moderato/policy';

const KINDS = {
  comment: { count: 'comments', worth: 'per_comment', cap: 'daily_cap_for_comments' },
  reaction: { count: 'reactions', worth: 'per_reaction', cap: 'daily_cap_for_reactions' },
} as const;

type Kind = keyof typeof KINDS;

export interface Totals {
  points: number;
  comments: number;
  reactions: number;
}

/** A row of `members`. */
export interface Member extends Totals {
  site: string;
  user_id: string;
  /** What was handed out on their latest day. Taking points back frees none of it. */
  earned: ({ day: string } & Record<Kind, number>) | null;
}

/** A row of `awards`: one member's comment, or their reaction to one. */
export interface Award {
  comment_id: string;
  user_id: string;
  kind: Kind;
  site: string;
  /** Fixed when it first stands, so that nothing earns twice. */
  points: number | null;
  /** Whether the comment is visible, or the reaction in place. */
  stands: boolean;
  revision: number;
  sequence: number;
}

/** News that an award stands, or no longer does. */
export interface Claim extends Omit<Award, 'points'> {
  at: Date;
  rules: Policy['points'];
}

/** Pure. A repeated or stale claim changes nothing. */
export function settle(member: Member, known: Award | undefined, claim: Claim): [Member, Award] {
  if (known && isLaterStep(known, claim)) return [member, known];
  const { at, rules, ...news } = claim;
  const { count, worth, cap } = KINDS[claim.kind];
  let { earned } = member;
  let points = known?.points ?? null;
  if (points === null && claim.stands) {
    const day = at.toISOString().slice(0, 10);
    const today = earned && earned.day >= day ? earned : { day, comment: 0, reaction: 0 };
    points = Math.max(0, Math.min(rules[worth], rules[cap] - today[claim.kind]));
    earned = { ...today, [claim.kind]: today[claim.kind] + points };
  }
  const change = Number(claim.stands) - Number(known?.stands ?? false);
  return [
    { ...member, earned, points: member.points + change * (points ?? 0), [count]: member[count] + change },
    { ...news, points },
  ];
}
