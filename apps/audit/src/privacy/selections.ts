import { IDS } from '@moderato/privacy';

// Conditions on `events`, for a page of listed ids.

/** Every event about one of these is the person's. */
export const SUBJECT_KINDS = ['comments', 'bans', 'appeals'] as const;

export const ABOUT_SUBJECTS = `subject = ANY (${IDS}::text[])`;

export const THEIR_REPORTS = `type = 'comment.reported' AND event #>> '{data,report_id}' = ANY (${IDS}::text[])`;

/** These share their subject with other people's events. */
export const SINGLE_EVENTS = [
  { of: 'reports', where: THEIR_REPORTS },
  { of: 'dead_letters', where: `id = ANY (${IDS})` },
] as const;
