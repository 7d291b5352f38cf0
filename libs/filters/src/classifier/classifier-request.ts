import type { CommentSubmitted } from '@moderato/events';
import { viewOf } from '../chain/comment-view';
import type { FilterContext } from '../chain/filter';

/** The body that a classifier gets. */
export function requestBody(
  type: 'comment.check' | 'comment.feedback',
  submitted: CommentSubmitted,
  context: FilterContext,
  more: Record<string, unknown> = {},
): string {
  const { site, author, target, ...comment } = viewOf(submitted, context.site);
  return JSON.stringify({
    type,
    timestamp: new Date().toISOString(),
    data: { site: site.slug, is_test: context.isTest, comment, author, target, ...more },
  });
}
