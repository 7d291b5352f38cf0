import { z } from 'zod';

const count = (description: string) => z.int().describe(description);
const median = (description: string) =>
  z.number().nullable().describe(`${description} Null if there was none.`);

/** Flat, so that a day is one row of a spreadsheet, and a figure one series of a chart. */
const figuresSchema = z.object({
  comments: count('New comments that were stored.'),
  edits: count('Later revisions.'),
  deleted_by_author: count('Comments that their author deleted.'),
  deleted_by_staff: count('Comments that a moderator or an admin deleted.'),
  deleted_with_parent: count('Replies that went with a deleted comment.'),
  purged: count('Comments that were purged.'),

  automatic: count('Decisions by the policy, one for each comment and each edit.'),
  automatic_published: count('Of those, published.'),
  automatic_held: count('Held for a moderator.'),
  automatic_spam: count('Marked as spam.'),
  automatic_rejected: count('Refused, for good or to be sent again.'),
  automatic_hidden: count('Edits that stayed down, because a moderator had hidden the comment.'),
  held_by_reports: count("Comments that readers' reports held."),

  human: count('Rulings by people, without those that were undone.'),
  human_published: count('Of those, to `visible`.'),
  human_held: count('To `held`.'),
  human_spam: count('To `spam`.'),
  human_hidden: count('To `hidden`.'),
  human_with_ban: count('Of `human`, removals that came with a ban.'),
  undone: count('Rulings that were undone.'),

  holds_published: count('Rulings that published a held comment.'),
  holds_removed: count('Rulings that made a held comment spam or hidden.'),
  median_seconds_to_ruling: median('From the hold to those rulings.'),

  reversals: count('The sum of the next three.'),
  reversals_removed: count('The policy had published it, and a moderator made it spam or hidden.'),
  reversals_restored: count('The policy had marked it as spam or refused it, and a moderator published it.'),
  reversals_of_rulings: count("A moderator reversed a moderator's ruling, either way."),

  reports: count('Reports that readers filed.'),
  reports_upheld: count('Reports that a moderator upheld.'),
  reports_dismissed: count('Reports that a moderator dismissed.'),

  bans: count('Bans that were made.'),
  bans_automatic: count('Of those, for strikes.'),
  bans_permanent: count('With no end.'),
  bans_shadow: count('Shadow bans.'),
  bans_lifted: count('Bans that were lifted.'),

  appeals: count('Appeals that were filed.'),
  appeals_against_bans: count('Of those, against a ban; the rest are against a take-down.'),
  appeals_approved: count('Appeals that were granted.'),
  appeals_rejected: count('Appeals that were turned down.'),
  median_seconds_to_appeal_answer: median('From filing to those answers.'),
});

export const transparencyView = z.object({
  sites: z.array(z.string()),
  from: z.iso.datetime(),
  to: z.iso.datetime(),
  totals: figuresSchema,
  days: z
    .array(z.object({ day: z.iso.date(), ...figuresSchema.shape }))
    .describe('Every day of the period, in UTC.'),
});

export type Figures = z.infer<typeof figuresSchema>;
export type Figure = keyof Figures;
export type TransparencyView = z.infer<typeof transparencyView>;

export const FIGURES = figuresSchema.keyof().options;

export const NOTHING = Object.fromEntries(
  FIGURES.map((name) => [name, name.startsWith('median_') ? null : 0]),
) as Figures;
