import type { CommentSubmitted } from '@moderato/events';
import type { FilterContext } from '../chain/filter';

/** The body that a classifier gets. Fields are named one by one, so that a new one in the event stays inside. */
export function requestBody(
  type: 'comment.check' | 'comment.feedback',
  comment: CommentSubmitted,
  { site, isTest }: FilterContext,
  more: Record<string, unknown> = {},
): string {
  const { name, email, url, ip, user_agent } = comment.personal.author;
  return JSON.stringify({
    type,
    timestamp: new Date().toISOString(),
    data: {
      site: site.slug,
      is_test: isTest,
      comment: {
        id: comment.comment_id,
        revision: comment.revision,
        parent_id: comment.parent_id,
        content: comment.personal.content,
        submitted_at: comment.submitted_at,
      },
      author: { id: comment.author_id, role: comment.author_role, name, email, url, ip, user_agent },
      target: {
        type: comment.target_type,
        id: comment.target_id,
        title: comment.target?.title ?? null,
        url: comment.target?.url ?? null,
        published_at: comment.target?.published_at ?? null,
      },
      ...more,
    },
  });
}
