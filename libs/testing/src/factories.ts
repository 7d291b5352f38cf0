import { createEvent, STEP, type CommentSubmitted, type DomainEvent } from '@moderato/events';
import { randomUUID } from 'node:crypto';

export function aComment(content: string, changes: Partial<CommentSubmitted> = {}): CommentSubmitted {
  return {
    comment_id: randomUUID(),
    revision: 1,
    sequence: STEP.submitted,
    target_type: 'article',
    target_id: '1',
    parent_id: null,
    author_id: null,
    author_role: null,
    target: null,
    failed_fields: [],
    submitted_at: '2026-01-01T00:00:00.000Z',
    edit: null,
    policy_version: 1,
    personal: {
      content,
      author: { name: 'Reader', email: null, url: null, ip: null, user_agent: null },
      owner_email: null,
    },
    ...changes,
  };
}

export function aSubmittedEvent(content: string, site = 'blog'): DomainEvent<'comment.submitted'> {
  const data = aComment(content);
  return createEvent('intake', 'comment.submitted', { site, subject: data.comment_id, data });
}
