import { createEvent, type CommentSubmitted, type DomainEvent } from '@moderato/events';
import type { Site } from '@moderato/tenancy';
import type { Comment } from '../comments/comment';
import type { Admitted } from './admission';

export function submittedEvent(
  comment: Comment,
  { site, traceparent }: { site: Site; traceparent?: string },
  { target, failedFields }: Pick<Admitted, 'target' | 'failedFields'>,
  edit: CommentSubmitted['edit'] = null,
): DomainEvent<'comment.submitted'> {
  const { id, revision, sequence, target_type, target_id, parent_id, author_id, author_role } = comment;
  return createEvent('intake', 'comment.submitted', {
    site: site.slug,
    subject: id,
    traceparent,
    data: {
      comment_id: id,
      revision,
      sequence,
      target_type,
      target_id,
      parent_id,
      author_id,
      author_role,
      target: target ? { title: target.title, url: target.url, published_at: target.published_at } : null,
      failed_fields: failedFields,
      submitted_at: comment.created_at.toISOString(),
      edit,
      policy_version: site.policyVersion,
      personal: {
        content: comment.content,
        author: comment.author,
        owner_email: target?.owner_email ?? null,
      },
    },
  });
}
