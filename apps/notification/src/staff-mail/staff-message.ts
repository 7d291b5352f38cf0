import type { CommentDecided } from '@moderato/events';
import { excerpt, oneLine } from '@moderato/text';
import type { Message } from '../mail/mailer';

const WORDING = {
  held: {
    news: 'is waiting for a moderator',
    subject: 'held for moderation',
    offer: 'publish it',
    status: 'visible',
  },
  published: { news: 'has been published', subject: 'published', offer: 'take it down', status: 'hidden' },
};

/** Plain text. The comment comes last and quoted, so that it cannot pass for our own words. */
export function staffMessage(siteName: string, slug: string, comment: CommentDecided): Message {
  const { news, subject, offer, status } = WORDING[comment.status === 'held' ? 'held' : 'published'];
  const { content, author } = comment.personal;
  const name = oneLine(author.name ?? comment.author_id ?? '');
  const target = [comment.target_type, comment.target_id, comment.target?.title, comment.target?.url];
  const lines = [
    `A comment on ${oneLine(siteName)} ${news}.`,
    '',
    `Target: ${oneLine(target.join(' '))}`,
    `Author: ${name}`,
    `Comment: ${comment.comment_id}`,
    '',
    'Why:',
    ...comment.reasons.map((reason) => `- ${oneLine(reason)}`),
    '',
    `To ${offer}:`,
    `PATCH /api/v1/admin/comments/${comment.comment_id}/status?site=${slug}`,
    `{"status": "${status}", "revision": ${comment.revision}}`,
    '',
    ...content.split(/\r\n|[\n\r\v\f\u0085\u2028\u2029]/).map((line) => `> ${line}`),
  ];
  return {
    subject: `[${excerpt(oneLine(siteName), 40)}] Comment by ${excerpt(name, 40)} ${subject}`,
    text: `${lines.join('\n')}\n`,
  };
}
