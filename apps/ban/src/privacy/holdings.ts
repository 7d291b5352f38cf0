import { ALL_SITES } from '@moderato/events';
import {
  EMAILS,
  IDS,
  PERIOD,
  SITE,
  USER,
  isNoOtherMember,
  type Holding,
  type Search,
} from '@moderato/privacy';

const NAMES_THEM = `(user_id = ${USER} OR email = ANY (${EMAILS}) AND ${isNoOtherMember('user_id')})`;
const BY_PERSON = {
  of: 'person',
  id: 'id',
  where: `site = ${SITE} AND ${NAMES_THEM} AND created_at <@ ${PERIOD}`,
} as const;
const OF_COMMENTS = `site = ${SITE} AND comment_id = ANY (${IDS})`;
const BAN_FIELDS = 'id, user_id, email, network, reason, shadow, created_at, created_by, until, lifted_by';

export const SEARCHES: Search[] = [
  { ...BY_PERSON, finds: 'bans', from: 'bans' },
  { ...BY_PERSON, finds: 'appeals', from: 'appeals' },
  // A guest is banned by their network or their anonymous id, and appeals under that id.
  {
    of: 'comments',
    finds: 'bans',
    id: 'id',
    from: 'bans',
    where: `${OF_COMMENTS} AND ${isNoOtherMember('user_id')}`,
  },
  { of: 'comments', finds: 'appeals', id: 'id', from: 'appeals', where: OF_COMMENTS },
  {
    of: 'person',
    finds: 'comments',
    id: 'comment_id',
    from: 'steps',
    where: `site = ${SITE} AND user_id = ${USER} AND decided_at <@ ${PERIOD}`,
  },
];

export const BANS: Holding = {
  name: 'bans',
  of: 'bans',
  from: 'bans',
  where: `site = ${SITE} AND id = ANY (${IDS})`,
  fields: `${BAN_FIELDS}, comment_id`,
};

/** The operator's, which no one site can erase. Its comment may be another site's. */
export const BANS_ACROSS_SITES: Holding = {
  name: 'bans_across_sites',
  of: 'person',
  from: 'bans',
  where: `site = '${ALL_SITES}' AND ${NAMES_THEM}`,
  fields: BAN_FIELDS,
};

/** All of these go in an erasure. */
export const RECORDS: Holding[] = [
  {
    name: 'contacts',
    of: 'person',
    from: 'contacts',
    where: `site = ${SITE} AND (user_id = ${USER} OR ${USER} IS NULL AND email = ANY (${EMAILS})) AND vouched_at <@ ${PERIOD}`,
    fields: 'email, vouched_at',
  },
  {
    name: 'strikes',
    of: 'comments',
    from: 'strikes',
    where: OF_COMMENTS,
    fields: 'comment_id, status, struck_at, struck_by, ban_id',
  },
  {
    name: 'rulings',
    of: 'comments',
    from: 'steps',
    where: OF_COMMENTS,
    fields: 'comment_id, revision, sequence, kind, status, pardoned, decided_at, decided_by',
  },
  {
    name: 'appeals',
    of: 'appeals',
    from: 'appeals',
    where: `site = ${SITE} AND id = ANY (${IDS})`,
    fields:
      'id, user_id, email, ip, comment_id, revision, message, status, reason, created_at, resolved_at, resolved_by',
  },
];
