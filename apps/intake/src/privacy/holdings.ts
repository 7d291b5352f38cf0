import { EMAILS, IDS, PERIOD, SITE, USER, type Holding } from '@moderato/privacy';

/** For a table that has a `comment_id` and no site. */
const ON_SITE = `(SELECT site FROM comments WHERE id = comment_id) = ${SITE}`;

export const REACTIONS = {
  name: 'reactions',
  of: 'person',
  from: 'reactions',
  where: `user_id = ${USER} AND reacted_at <@ ${PERIOD} AND ${ON_SITE}`,
  fields: 'comment_id, type, is_counted, reacted_at',
  key: 'comment_id',
} satisfies Holding;

export const REPORTS = {
  name: 'reports',
  of: 'person',
  from: 'reports',
  where: `reporter_id = ${USER} AND reported_at <@ ${PERIOD} AND ${ON_SITE}`,
  fields: 'comment_id, reported_at',
  key: 'comment_id',
} satisfies Holding;

export const OWNED_TARGETS = {
  name: 'owned_targets',
  of: 'person',
  from: 'targets',
  where: `site = ${SITE} AND cardinality(${EMAILS}) > 0 AND lower(description ->> 'owner_email') = ANY (${EMAILS})`,
  fields: 'target_type, target_id, description',
} satisfies Holding;

export const HOLDINGS: Holding[] = [
  {
    name: 'comments',
    of: 'comments',
    from: 'comments',
    where: `id = ANY (${IDS}) AND site = ${SITE}`,
    fields: `id, target_type, target_id, parent_id, revision, status, content, masked -> 'content' AS masked_content,
             author_id, author_role, author, profile, spam_score, spam_rules, reasons, reactions, created_at, edited_at`,
  },
  {
    name: 'revisions',
    of: 'comments',
    from: 'revisions',
    where: `comment_id = ANY (${IDS}) AND ${ON_SITE}`,
    fields: '*',
  },
  REACTIONS,
  REPORTS,
  {
    name: 'points',
    of: 'person',
    from: 'members',
    where: `site = ${SITE} AND user_id = ${USER}`,
    fields: 'points, comments, reactions',
  },
  OWNED_TARGETS,
];
