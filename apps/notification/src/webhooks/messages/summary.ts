import { oneLine } from '@moderato/text';
import type { Payload } from './payloads';

/** A payload for people. Only the headline is in our own words. */
export interface Summary {
  headline: string;
  details: string;
}

const HEADLINES: Record<Payload['type'], string> = {
  'comment.published': 'A comment was published',
  'comment.held': 'A comment waits for a moderator',
  'comment.spam': 'A comment was marked as spam',
  'comment.hidden': 'A comment was taken down',
  'comment.rejected': 'A comment was refused',
  'comment.reported': 'A comment was reported',
  'comment.deleted': 'A comment was deleted',
  'ban.created': 'A ban was issued',
  'ban.lifted': 'A ban was lifted',
  'ban.deleted': 'A ban was deleted',
  'appeal.filed': 'An appeal waits for a moderator',
  'appeal.approved': 'An appeal was approved',
  'appeal.rejected': 'An appeal was rejected',
  'webhook.test': 'This is a test message from Moderato',
};

type Facts = Record<string, string | null>;

export function summaryOf(site: string, payload: Payload): Summary {
  const [facts, text] = detailsOf(payload);
  const all: Facts = { Site: site, ...facts };
  const lines = Object.entries(all).flatMap(([label, value]) => (value ? `${label}: ${oneLine(value)}` : []));
  return { headline: HEADLINES[payload.type], details: [...lines, ...(text ? ['', text] : [])].join('\n') };
}

function detailsOf({ data }: Payload): [Facts, text?: string | null] {
  if ('content' in data) {
    const { target, author, comment_id, by } = data;
    const On = target.title ?? `${target.type} ${target.id}`;
    const facts = { Comment: comment_id, On, Author: author.name ?? author.id, 'Decided by': by.name };
    return [facts, data.masked_content ?? data.content];
  }
  if ('report_id' in data) return [{ Comment: data.comment_id }, data.reason];
  if ('with_comment_id' in data) return [{ Comment: data.comment_id, By: data.by.name }];
  if ('ban_id' in data) {
    const Until = data.until ?? 'for good';
    return [
      { Ban: data.ban_id, Of: data.user_id ?? `one ${data.kind}`, Until, By: data.by.name },
      data.reason,
    ];
  }
  if ('appeal_id' in data)
    return [{ Appeal: data.appeal_id, From: data.user_id }, data.reason ?? data.message];
  return [{}];
}
