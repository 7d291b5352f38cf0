import { EMAILS, IDS, isNoOtherMember, PERIOD, SITE, USER, type Search } from '@moderato/privacy';
import { isOfSite, LETTERS } from './letters';

const ARCHIVED = 'activity JOIN events ON events.id = event_id';
const IN_SCOPE = `activity.site = ${SITE} AND at <@ ${PERIOD}`;
const THEIRS = `${IN_SCOPE} AND user_id = ${USER}`;
const OF_COMMENTS = `activity.site = ${SITE} AND about = ANY (${IDS}::text[])`;

const QUOTES_THEIR_ID = `EXISTS (
  SELECT FROM unnest('{author_id,user_id,reporter_id}'::text[]) AS field
  WHERE strpos(value, '"' || field || '":' || to_json(${USER})) > 0)`;
const QUOTES_THEIR_EMAIL = `EXISTS (
  SELECT FROM unnest(${EMAILS}) AS email WHERE strpos(lower(value), '"email":' || to_json(email)) > 0)`;

const matters = (finds: 'bans' | 'appeals', type: string): Search[] =>
  (['person', 'comments'] as const).map((of) => ({
    of,
    finds,
    id: 'subject',
    from: ARCHIVED,
    where: `activity.type = '${type}' AND ${
      of === 'person'
        ? `${IN_SCOPE} AND (user_id = ${USER} OR personal ->> 'email' = ANY (${EMAILS}))`
        : `${OF_COMMENTS} AND ${isNoOtherMember('user_id')}`
    }`,
  }));

/** The archive also knows what the others have let go: purged comments, deleted bans, reports on deleted comments. */
export const SEARCHES: Search[] = [
  {
    of: 'person',
    finds: 'comments',
    id: 'about',
    from: 'activity',
    where: `${THEIRS} AND kind IN ('comment', 'automatic', 'comment.imported')`,
  },
  {
    of: 'person',
    finds: 'reports',
    id: `(event #>> '{data,report_id}')`,
    from: ARCHIVED,
    where: `${THEIRS} AND activity.type = 'comment.reported'`,
  },
  ...matters('bans', 'ban.changed'),
  ...matters('appeals', 'appeal.changed'),
  {
    of: 'person',
    finds: 'dead_letters',
    id: 'id',
    from: LETTERS,
    where: `failed_at <@ ${PERIOD} AND ${isOfSite('value', SITE)} AND (${QUOTES_THEIR_ID} OR ${QUOTES_THEIR_EMAIL})`,
  },
  {
    of: 'comments',
    finds: 'dead_letters',
    id: 'id',
    from: LETTERS,
    where: `key = ANY (${IDS}::text[]) AND topic <> 'comment.reported'`,
  },
];
