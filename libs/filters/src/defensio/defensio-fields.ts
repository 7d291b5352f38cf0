import type { CommentSubmitted } from '@moderato/events';
import { isMember } from '@moderato/policy';
import { UNKNOWN_IP } from '../outside/account';
import type { Fields } from '../outside/post';

/** A comment as audit-comment takes it. The first four fields are required. */
export function defensioFields(comment: CommentSubmitted): Fields {
  const { author, content } = comment.personal;
  const articleDate = comment.target?.published_at ?? comment.submitted_at;
  return {
    'user-ip': author.ip ?? UNKNOWN_IP,
    'article-date': articleDate.slice(0, 'YYYY-MM-DD'.length).replaceAll('-', '/'),
    'comment-author': author.name ?? 'anonymous',
    'comment-type': 'comment',
    'comment-content': content,
    'comment-author-email': author.email,
    'comment-author-url': author.url,
    permalink: comment.target?.url,
    'user-logged-in': String(isMember(comment.author_id)),
  };
}
