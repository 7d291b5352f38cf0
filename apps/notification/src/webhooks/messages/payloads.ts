import { ALL_SITES, type Actor, type DomainEvent } from '@moderato/events';
import type { CommentStatus } from '@moderato/policy';

const COMMENT_TYPES = {
  visible: 'comment.published',
  held: 'comment.held',
  spam: 'comment.spam',
  hidden: 'comment.hidden',
  rejected: 'comment.rejected',
  pending: undefined,
  deleted: undefined,
} as const satisfies Record<CommentStatus, unknown>;
const BAN_TYPES = ['ban.created', 'ban.lifted', 'ban.deleted'] as const;
const APPEAL_TYPES = {
  pending: 'appeal.filed',
  approved: 'appeal.approved',
  rejected: 'appeal.rejected',
} as const;

export const WEBHOOK_EVENTS = [
  ...Object.values(COMMENT_TYPES).filter((type) => type !== undefined),
  'comment.reported' as const,
  'comment.deleted' as const,
  ...BAN_TYPES,
  ...Object.values(APPEAL_TYPES),
];
export const TEST_EVENT = 'webhook.test';

export type WebhookEvent = (typeof WEBHOOK_EVENTS)[number];
export type Source = DomainEvent<
  'comment.decided' | 'comment.reported' | 'comment.deleted' | 'ban.changed' | 'appeal.changed'
>;

/** What an endpoint is told. Its `data` is a public contract, so each field is named here, and none copied in bulk. */
export type Payload = NonNullable<ReturnType<typeof payloadOf>> | typeof TEST_PAYLOAD;

export const TEST_PAYLOAD = { type: TEST_EVENT, data: {} } as const;

export function payloadOf(event: Source) {
  switch (event.type) {
    case 'comment.decided':
      return decided(event);
    case 'comment.reported':
      return reported(event);
    case 'comment.deleted':
      return deleted(event);
    case 'ban.changed':
      return banChanged(event);
    case 'appeal.changed':
      return appealChanged(event);
  }
}

/** The same for every repeat of one change. */
export function occasionOf({ type, subject, data }: Source): string {
  const revision = type === 'comment.decided' ? data.revision : '';
  const step = 'sequence' in data ? data.sequence : 'report_id' in data ? data.report_id : '';
  return [type, subject, revision, step].join(':');
}

const actorOf = ({ kind, name }: Actor) => ({ kind, name });

function decided({ data }: DomainEvent<'comment.decided'>) {
  const type = COMMENT_TYPES[data.status];
  // A moderator who confirms the verdict changes nothing.
  if (!type || data.ruling?.previous_status === data.status) return undefined;
  const { content, masked, author, note } = data.personal;
  return {
    type,
    data: {
      comment_id: data.comment_id,
      revision: data.revision,
      sequence: data.sequence,
      status: data.status,
      previous_status: data.ruling?.previous_status ?? null,
      target: {
        type: data.target_type,
        id: data.target_id,
        title: data.target?.title ?? null,
        url: data.target?.url ?? null,
      },
      parent_id: data.parent_id,
      author: { id: data.author_id, name: author.name },
      content,
      masked_content: masked?.content ?? null,
      spam_score: data.spam_score,
      reasons: note === null ? data.reasons : [...data.reasons, note],
      by: actorOf(data.by),
      created_at: data.submitted_at,
    },
  };
}

function reported({ type, data }: DomainEvent<'comment.reported'>) {
  const { comment_id, revision, report_id, reporter_id, personal } = data;
  return { type, data: { comment_id, revision, report_id, reporter_id, reason: personal.reason } };
}

function deleted({ type, data }: DomainEvent<'comment.deleted'>) {
  const { comment_id, previous_status, with_comment_id, by } = data;
  return { type, data: { comment_id, previous_status, with_comment_id, by: actorOf(by) } };
}

function banChanged({ site, data }: DomainEvent<'ban.changed'>) {
  const type = BAN_TYPES.find((known) => known === `ban.${data.change}`);
  const { ban_id, sequence, user_id, shadow, comment_id, since, until, personal } = data;
  const kind = user_id !== null ? 'user' : personal.email !== null ? 'email' : 'network';
  const terms = { all_sites: site === ALL_SITES, shadow, since, until, reason: personal.reason };
  return (
    type && { type, data: { ban_id, sequence, kind, user_id, comment_id, ...terms, by: actorOf(data.by) } }
  );
}

function appealChanged({ data }: DomainEvent<'appeal.changed'>) {
  const { appeal_id, sequence, user_id, comment_id, filed_at, by } = data;
  const { message, reason } = data.personal;
  return {
    type: APPEAL_TYPES[data.status],
    data: { appeal_id, sequence, user_id, comment_id, message, reason, filed_at, by: actorOf(by) },
  };
}
