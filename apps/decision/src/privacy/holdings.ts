import { IDS, PERIOD, SITE, USER, type Holding, type Search } from '@moderato/privacy';

const ON_SITE = `(SELECT site FROM cases WHERE id = comment_id) = ${SITE}`;
const OF_COMMENTS = { of: 'comments', where: `comment_id = ANY (${IDS}) AND ${ON_SITE}` } as const;

export const SEARCHES: Search[] = [
  {
    of: 'person',
    finds: 'comments',
    id: 'id',
    from: 'cases',
    where: `site = ${SITE} AND author_id = ${USER} AND submitted_at <@ ${PERIOD}`,
  },
  {
    of: 'person',
    finds: 'reports',
    id: 'report_id',
    from: 'reports',
    where: `reporter_id = ${USER} AND reported_at <@ ${PERIOD} AND ${ON_SITE}`,
  },
];

export const HOLDINGS: Holding[] = [
  {
    name: 'cases',
    of: 'comments',
    from: 'cases',
    where: `id = ANY (${IDS}) AND site = ${SITE}`,
    fields: `id AS comment_id, status, decided_at, latest -> 'personal' AS personal`,
  },
  { ...OF_COMMENTS, name: 'decisions', from: 'decisions', fields: '*' },
  // Who reported them, and in what words, is the reporter's own.
  {
    ...OF_COMMENTS,
    name: 'reports_against',
    from: 'reports',
    fields: 'comment_id, revision, state, reported_at',
  },
  {
    name: 'reports',
    of: 'reports',
    from: 'reports',
    where: `report_id = ANY (${IDS}) AND ${ON_SITE}`,
    fields: 'report_id AS id, comment_id, revision, reason, state, reported_at',
  },
  {
    name: 'record',
    of: 'person',
    from: 'author_rulings',
    where: `site = ${SITE} AND author_id = ${USER}`,
    fields: 'spam, taken_down, upheld_reports',
  },
];
