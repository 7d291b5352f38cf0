import { z } from 'zod';
import type { Totals } from './awards';

const POINTS_FOR_LEVEL_2 = 25;

/** Each follows from the totals, so that it goes when what earned it goes. */
const ACHIEVEMENTS = [
  { name: 'first_comment', of: 'comments', needs: 1 },
  { name: 'regular', of: 'comments', needs: 10 },
  { name: 'veteran', of: 'comments', needs: 100 },
  { name: 'first_reaction', of: 'reactions', needs: 1 },
  { name: 'supporter', of: 'reactions', needs: 50 },
] as const;

export const memberView = z.object({
  id: z.string(),
  points: z.int(),
  level: z.int(),
  next_level_at: z.int().describe('The points that the next level takes.'),
  comments: z.int().describe('Those that are visible.'),
  reactions: z.int().describe("To other people's comments."),
  achievements: z.array(z.enum(ACHIEVEMENTS.map(({ name }) => name))),
});

export type MemberView = z.infer<typeof memberView>;

export function levelOf(points: number): number {
  return 1 + Math.floor(Math.sqrt(points / POINTS_FOR_LEVEL_2));
}

export function viewOfMember(id: string, totals: Totals): MemberView {
  const level = levelOf(totals.points);
  const achievements = ACHIEVEMENTS.filter(({ of, needs }) => totals[of] >= needs).map(({ name }) => name);
  return { id, ...totals, level, next_level_at: POINTS_FOR_LEVEL_2 * level ** 2, achievements };
}
