import { z } from 'zod';

/** The types, and what each does for a comment's place in the `top` order. */
const WEIGHTS = { like: 1, heart: 1, smile: 1, laugh: 1, thumbs_up: 1, thumbs_down: -1, sad: 0, angry: -1 };

export type ReactionType = keyof typeof WEIGHTS;
export type ReactionCounts = Partial<Record<ReactionType, number>>;

export const REACTION_TYPES = Object.keys(WEIGHTS) as ReactionType[];

export interface Reaction {
  type: ReactionType;
  /** False under a shadow ban. */
  is_counted: boolean;
}

export const reactionsView = z.object({
  reactions: z
    .partialRecord(z.enum(REACTION_TYPES), z.int())
    .describe('Counts; a type that nobody chose is left out.'),
  my_reaction: z.enum(REACTION_TYPES).nullable(),
});

export type ReactionsView = z.infer<typeof reactionsView>;

/** Its owner sees a reaction among the counts even if nobody else does. */
export function viewOfReactions(counts: ReactionCounts, mine: Reaction | null): ReactionsView {
  const reactions = mine && !mine.is_counted ? changed(counts, mine.type, 1) : counts;
  return { reactions, my_reaction: mine?.type ?? null };
}

export function recount(
  counts: ReactionCounts,
  before: Reaction | null,
  after: Reaction | null,
): ReactionCounts {
  const without = before?.is_counted ? changed(counts, before.type, -1) : counts;
  return after?.is_counted ? changed(without, after.type, 1) : without;
}

export function rankOf(counts: ReactionCounts): number {
  return REACTION_TYPES.reduce((rank, type) => rank + WEIGHTS[type] * (counts[type] ?? 0), 0);
}

function changed(counts: ReactionCounts, type: ReactionType, by: number): ReactionCounts {
  const { [type]: count = 0, ...others } = counts;
  return count + by > 0 ? { ...others, [type]: count + by } : others;
}
