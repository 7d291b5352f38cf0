import type { CommentDecided } from '@moderato/events';
import { excerpt, oneLine } from '@moderato/text';
import type { Message } from '../mail/mailer';

/** Plain text. The comment comes last and quoted, so that it cannot pass for our own words. */
export function heldMessage(siteName: string, slug: string, comment: CommentDecided): Message {
  const { content, author } = comment.personal;
  const name = oneLine(author.name ?? comment.author_id ?? '');
  const lines = [
    `A comment on ${oneLine(siteName)} is waiting for a moderator.`,
    '',
    `Target: ${oneLine(comment.target_type)} ${oneLine(comment.target_id)}`,
    `Author: ${name}`,
    `Comment: ${comment.comment_id}`,
    '',
    'Why it is held:',
    ...comment.reasons.map((reason) => `- ${oneLine(reason)}`),
    '',
    'To publish it:',
    `PATCH /api/v1/admin/comments/${comment.comment_id}/status?site=${slug}`,
    `{"status": "visible", "revision": ${comment.revision}}`,
    '',
    ...content.split(/\r\n|[\n\r\v\f\u0085\u2028\u2029]/).map((line) => `> ${line}`),
  ];
  return {
    subject: `[${excerpt(oneLine(siteName), 40)}] Comment by ${excerpt(name, 40)} held for moderation`,
    text: `${lines.join('\n')}\n`,
  };
}
