import type { CommentSubmitted } from '@moderato/events';
import { UNKNOWN_IP } from '../outside/account';
import { givenFields } from '../outside/post';

/** A comment in Akismet's words. Feedback must repeat what the check said, so both use this. */
export function akismetFields(comment: CommentSubmitted, isTest: boolean) {
  const { author, content } = comment.personal;
  return {
    user_ip: author.ip ?? UNKNOWN_IP,
    ...givenFields({
      user_agent: author.user_agent,
      permalink: comment.target?.url,
      comment_type: comment.parent_id === null ? 'comment' : 'reply',
      comment_author: author.name,
      comment_author_email: author.email,
      comment_author_url: author.url,
      comment_content: content,
      comment_date_gmt: comment.submitted_at,
      comment_post_modified_gmt: comment.target?.published_at,
      is_test: isTest ? '1' : null,
    }),
  };
}
