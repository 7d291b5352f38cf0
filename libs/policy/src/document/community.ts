import { z } from 'zod';

const MAX_BAN_HOURS = 8760;

const limit = (byDefault: number) => z.int().min(1).max(1_000_000).nullable().default(byDefault);
const points = (byDefault: number) => z.int().min(0).max(10_000).default(byDefault);

export const rateLimitSchema = z.strictObject({
  comments_per_minute: limit(20),
  reactions_per_minute: limit(60),
  reports_per_hour: limit(10),
  appeals_per_hour: limit(5),
});

export const reportsSchema = z.strictObject({
  hold_after: limit(3).describe('Reports by verified people that hold a visible comment; null for never.'),
});

export const strikesSchema = z.strictObject({
  ban_after: z.int().min(1).max(100).nullable().default(null).describe('Strikes that bring a ban.'),
  within_days: z.int().min(1).max(365).default(30).describe('How long a strike counts.'),
  ban_hours: z
    .array(z.int().min(1).max(MAX_BAN_HOURS))
    .min(1)
    .max(10)
    .default([24, 168, 720])
    .describe('The first ban, the second, and so on. The last repeats.'),
  automatic: z.boolean().default(false).describe("Whether the policy's own spam verdicts are strikes too."),
});

export const pointsSchema = z.strictObject({
  per_comment: points(5),
  daily_cap_for_comments: points(50),
  per_reaction: points(1),
  daily_cap_for_reactions: points(20),
});
