import { EMAILS, IDS, PERIOD, SITE, USER, type Holding, type Rows } from '@moderato/privacy';
import { MODERATORS_LIST } from '../deliveries/delivery';

const OF_COMMENTS = `site = ${SITE} AND comment_id = ANY (${IDS})`;
const THEIR_SUBSCRIPTIONS = `site = ${SITE} AND (user_id = ${USER} OR email = ANY (${EMAILS})) AND created_at <@ ${PERIOD}`;

export const SUBSCRIPTIONS: Holding = {
  name: 'subscriptions',
  of: 'person',
  from: 'subscriptions',
  where: THEIR_SUBSCRIPTIONS,
  fields: 'target_type, target_id, comment_id, email, user_id, created_at, confirmed_at',
  key: 'id',
};

/** What they get as a commenter or a subscriber, and not as one of the staff. */
export const MAIL_TO_THEM: Holding = {
  name: 'mail',
  of: 'person',
  from: 'deliveries',
  where: `site = ${SITE} AND created_at <@ ${PERIOD} AND kind <> 'access' AND list IS DISTINCT FROM '${MODERATORS_LIST}'
    AND recipient = ANY (${EMAILS} || ARRAY(SELECT email FROM subscriptions WHERE ${THEIR_SUBSCRIPTIONS}))`,
  // A confirmation's links would let whoever holds the export act for them.
  fields: `recipient, kind, comment_id, state, CASE kind WHEN 'statement' THEN letter END AS letter, created_at, finished_at`,
  key: 'id',
};

const occasions = (...kinds: string[]) =>
  `occasion = ANY (ARRAY(SELECT kind || ':' || id FROM unnest(${IDS}) AS id, unnest('{${kinds.join()}}'::text[]) AS kind))`;

/** Whoever it went to. */
export const MAIL_ABOUT_THEM: Rows[] = [
  { of: 'comments', from: 'deliveries', where: OF_COMMENTS },
  { of: 'bans', from: 'deliveries', where: occasions('ban') },
  { of: 'appeals', from: 'deliveries', where: occasions('appeal', 'outcome') },
];

/** A chat message is left out: it says the same, and names the moderator. */
const WEBHOOKS = {
  name: 'webhooks',
  from: 'webhook_deliveries',
  fields: `type, state, created_at, body::json -> 'data' AS payload`,
};

export const OF_THEIR_MATTERS: Holding[] = (['reports', 'bans', 'appeals'] as const).map((of) => ({
  ...WEBHOOKS,
  of,
  where: `site = ${SITE} AND matter_id = ANY (${IDS})`,
}));

const QUOTES: Holding = {
  name: 'quotes',
  of: 'comments',
  from: 'quotes',
  where: `id = ANY (${IDS}) AND (SELECT site FROM standings WHERE standings.id = quotes.id) = ${SITE}`,
  fields: 'id AS comment_id, quote',
};

export const HOLDINGS: Holding[] = [
  SUBSCRIPTIONS,
  MAIL_TO_THEM,
  ...MAIL_ABOUT_THEM.map((rows) => ({
    ...rows,
    name: 'mail_about_them',
    where: `${rows.where} AND site = ${SITE} AND list IS NOT NULL`,
    fields: 'DISTINCT kind, comment_id, state',
  })),
  QUOTES,
  { ...WEBHOOKS, of: 'comments', where: `${OF_COMMENTS} AND matter_id IS NULL` },
  ...OF_THEIR_MATTERS,
];
