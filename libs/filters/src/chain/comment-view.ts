import type { CommentSubmitted } from '@moderato/events';
import { isMember } from '@moderato/policy';
import type { FilterContext } from './filter';

/** What a plugin or a classifier sees. It is spelled out, so that a change to our events reaches neither. */
export function viewOf(comment: CommentSubmitted, site: FilterContext['site']) {
  const { name, email, url, ip, user_agent } = comment.personal.author;
  return {
    id: comment.comment_id,
    revision: comment.revision,
    parent_id: comment.parent_id,
    submitted_at: comment.submitted_at,
    content: comment.personal.content,
    author: {
      id: comment.author_id,
      signed_in: isMember(comment.author_id),
      role: comment.author_role,
      name,
      email,
      url,
      ip,
      user_agent,
    },
    target: {
      type: comment.target_type,
      id: comment.target_id,
      title: comment.target?.title ?? null,
      url: comment.target?.url ?? null,
      published_at: comment.target?.published_at ?? null,
    },
    site: { slug: site.slug, url: site.url },
  };
}
