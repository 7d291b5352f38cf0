import { IDS, SITE, type Holding } from '@moderato/privacy';
import { isOfSite, LETTERS } from './letters';
import { ABOUT_SUBJECTS, SUBJECT_KINDS, THEIR_REPORTS } from './selections';

const ARCHIVED = {
  name: 'archived_events',
  from: 'events',
  fields: `id, type, time, event -> 'data' AS data, personal`,
};

export const HOLDINGS: Holding[] = [
  // A report on their comment is the reporter's.
  ...SUBJECT_KINDS.map((of) => ({
    ...ARCHIVED,
    of,
    where: `site = ${SITE} AND ${ABOUT_SUBJECTS} AND type <> 'comment.reported'`,
  })),
  { ...ARCHIVED, of: 'reports', where: `site = ${SITE} AND ${THEIR_REPORTS}` },
  {
    name: 'dead_letters',
    of: 'dead_letters',
    from: LETTERS,
    where: `id = ANY (${IDS}) AND ${isOfSite('value', SITE)}`,
    fields: 'id, consumer, topic, failed_at, value',
    view: ({ value, ...letter }) => ({ ...letter, event: parsed(String(value)) }),
  },
];

/** What cannot be read cannot be cleared of other people either. */
function parsed(record: string): unknown {
  try {
    return JSON.parse(record);
  } catch {
    return null;
  }
}
