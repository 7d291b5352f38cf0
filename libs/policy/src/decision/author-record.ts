import { plural } from '@moderato/text';
import { z } from 'zod';
import type { Section } from '../document/policy';
import type { Outcome } from './outcome';

/** A verified author's past on one site. Anyone else has none. */
export const authorRecordSchema = z.object({
  approved: z.int().describe('Their visible comments, counted up to 100.'),
  spam: z.int().describe('Comments that a moderator marked as spam.'),
  taken_down: z.int().describe('Comments that a moderator hid.'),
  upheld_reports: z.int().default(0).describe('Reports against their comments that a moderator upheld.'),
  age_days: z.int().describe('Since the first of their visible comments.'),
});

export type AuthorRecord = z.infer<typeof authorRecordSchema>;

export const NO_RECORD: AuthorRecord = {
  approved: 0,
  spam: 0,
  taken_down: 0,
  upheld_reports: 0,
  age_days: 0,
};

export function badRecord(
  { spam, approved }: AuthorRecord,
  { history: { hold_after_spam: limit } }: Section,
): Outcome[] {
  if (limit === null || spam < limit || spam <= approved) return [];
  const reason = `Moderators have marked ${plural(spam, 'comment')} by this author as spam.`;
  return [{ action: 'hold', reason, rule: 'author_spam_history' }];
}

/** Waives a doubt about the score, and nothing else. It takes days, so that it cannot be farmed in an hour. */
export function withBenefitOfDoubt(byScore: Outcome, record: AuthorRecord, { history }: Section): Outcome {
  const { approved, spam, taken_down, age_days } = record;
  const isRegular = approved >= (history.trust_after ?? Infinity) && age_days >= history.trust_after_days;
  if (byScore.action !== 'hold' || !isRegular || spam + taken_down > 0) return byScore;
  return { action: 'publish', reason: `${byScore.reason} But the author is a regular, with a clean record.` };
}
