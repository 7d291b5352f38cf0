import type { Action, CommentStatus } from '@moderato/policy';
import { excerpt, plural } from '@moderato/text';
import type { ArchivedData } from '../archived';
import { author, moment, saying, who } from './phrases';

const DONE: Record<Action, string> = {
  publish: 'published the comment',
  hold: 'held the comment',
  spam: 'marked the comment as spam',
  reject: 'refused the comment',
  retry: 'sent the comment back',
  hide: 'kept the comment hidden',
};

const RULED: Partial<Record<CommentStatus, string>> = {
  visible: DONE.publish,
  held: DONE.hold,
  spam: DONE.spam,
  hidden: 'hid the comment',
};

export function submitted(data: ArchivedData<'comment.submitted'>): string {
  const { edit, author_id, personal, revision } = data;
  const text = saying(personal && excerpt(personal.content, 120));
  if (edit) return `${who(edit.by)} edited the comment, to revision ${revision}${text}`;
  const did = data.parent_id === null ? 'commented' : 'replied';
  return `${author(author_id, personal?.author.name)} ${did} on ${data.target_type} ${data.target_id}${text}`;
}

export function imported(data: ArchivedData<'comment.imported'>): string {
  const { by, status, submitted_at, personal } = data;
  const text = saying(personal && excerpt(personal.content, 120));
  return `${who(by)} imported a ${status} comment of ${moment(submitted_at)} from ${data.imported.source}${text}`;
}

export function scored({ reports }: ArchivedData<'comment.scored'>): string {
  const found = reports.map(
    ({ filter, status, score }) => `${filter} ${status} (${Number(score.toFixed(2))})`,
  );
  return found.length === 0 ? 'The policy has no filters.' : `The filters reported: ${found.join(', ')}.`;
}

export function decided(data: ArchivedData<'comment.decided'>): string {
  const { automatic, ruling, by, status, reasons, personal } = data;
  const why = reasons.slice(0, 3).join(' ');
  if (automatic) return `Version ${data.policy_version} of the policy ${DONE[automatic.action]}. ${why}`;
  if (!ruling) return `${who(by)} held the comment. ${why}`;
  if (ruling.undo) return `${who(by)} undid a ruling, and the comment is ${status} again.`;
  const did = RULED[status] ?? `set the comment to ${status}`;
  const before =
    ruling.previous_status === status ? 'as it already was' : `which was ${ruling.previous_status}`;
  return `${who(by)} ${did}, ${before}${ruling.ban_id ? ', along with a ban' : ''}${saying(personal?.note)}`;
}

export function reported({ reporter_id, personal }: ArchivedData<'comment.reported'>): string {
  return `${author(reporter_id)} reported the comment${saying(personal?.reason)}`;
}

export function resolved({ by, outcome, report_ids }: ArchivedData<'comment.reports-resolved'>): string {
  return `${who(by)} ${outcome} ${plural(report_ids.length, 'report')}.`;
}

export function labelled({ by, label }: ArchivedData<'comment.labelled'>): string {
  return `${who(by)} reported the comment as ${label === 'spam' ? 'spam' : 'not spam'}.`;
}

export function deleted({ by, with_comment_id }: ArchivedData<'comment.deleted'>): string {
  return `${who(by)} deleted ${with_comment_id === null ? 'the comment' : 'a comment above this one, which went with it'}.`;
}

export function purged({ by, status }: ArchivedData<'comment.purged'>): string {
  return `${who(by)} purged the comment, which was ${status}.`;
}
