import { createEvent, STEP, type DomainEvent } from '@moderato/events';
import { invalid, normalizeAddress } from '@moderato/http';
import type { Caller, Site } from '@moderato/tenancy';
import { v7 as uuid } from 'uuid';
import type { Comment } from '../comments/comment';
import type { Admitted } from './admission';
import { requestHashOf } from './idempotency';
import type { NewAuthor, NewComment } from './submission.dto';

/** Who sent a comment, and how. */
export interface Sender {
  site: Site;
  caller: Caller;
  address: string | undefined;
  userAgent: string | undefined;
  idempotencyKey: string | undefined;
}

const MAX_USER_AGENT_LENGTH = 1000;

export function draftComment(body: NewComment, sender: Sender, now: Date): Comment {
  const { id, role, name, email, url, ip, user_agent } = authorOf(body.author, sender);
  if (given(role) && !given(id)) throw invalid([{ pointer: '/author/role', detail: 'needs an id' }]);
  if (!given(id) && !given(name)) throw invalid([{ pointer: '/author', detail: 'needs a name or an id' }]);
  return {
    id: uuid(),
    site: sender.site.slug,
    target_type: body.target_type,
    target_id: body.target_id,
    parent_id: body.parent_id?.toLowerCase() ?? null,
    content: body.content,
    author_id: given(id),
    author_role: given(role),
    author: {
      name: given(name),
      email: given(email),
      url: given(url),
      ip: normalizeAddress(ip ?? '') ?? null,
      user_agent: given(user_agent),
    },
    status: 'pending',
    revision: 1,
    sequence: STEP.submitted,
    spam_score: null,
    spam_rules: [],
    reasons: [],
    refusal: null,
    // Kept apart, so that a visitor cannot use up a key that the site's server is about to send.
    idempotency_key: sender.idempotencyKey === undefined ? null : `${sender.caller}:${sender.idempotencyKey}`,
    request_hash: sender.idempotencyKey === undefined ? null : requestHashOf(body),
    created_at: now,
    updated_at: now,
  };
}

export function submittedEvent(
  comment: Comment,
  site: Site,
  { target, failedFields }: Admitted,
): DomainEvent<'comment.submitted'> {
  const { id, revision, sequence, target_type, target_id, parent_id, author_id, content, author } = comment;
  return createEvent('intake', 'comment.submitted', {
    site: site.slug,
    subject: id,
    data: {
      comment_id: id,
      revision,
      sequence,
      target_type,
      target_id,
      parent_id,
      author_id,
      author_role: comment.author_role,
      target: target ? { title: target.title, url: target.url, published_at: target.published_at } : null,
      failed_fields: failedFields,
      submitted_at: comment.created_at.toISOString(),
      policy_version: site.policyVersion,
      personal: { content, author, owner_email: target?.owner_email ?? null },
    },
  });
}

/** A site's server vouches for its author. Of a visitor we know only what the connection shows. */
function authorOf(author: NewAuthor, { caller, address, userAgent }: Sender): NewAuthor {
  if (caller !== 'visitor') return author;
  const asserted = (['id', 'role', 'ip', 'user_agent'] as const).filter((field) => given(author[field]));
  if (asserted.length > 0) {
    throw invalid(asserted.map((field) => ({ pointer: `/author/${field}`, detail: "needs the site's key" })));
  }
  const { name, email, url } = author;
  return { name, email, url, ip: address, user_agent: userAgent?.slice(0, MAX_USER_AGENT_LENGTH) };
}

function given(text: string | null | undefined): string | null {
  const trimmed = text?.trim() ?? '';
  return trimmed === '' ? null : trimmed;
}
