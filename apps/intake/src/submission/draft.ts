import { STEP } from '@moderato/events';
import { invalid, normalizeAddress } from '@moderato/http';
import { sectionOf } from '@moderato/policy';
import { v7 as uuid } from 'uuid';
import type { Draft } from '../comments/comment';
import { fingerprintsOf } from '../duplicates/fingerprints';
import { requestHashOf } from './idempotency';
import type { Sender } from './sender';
import type { NewAuthor, NewComment } from './submission.dto';

const MAX_USER_AGENT_LENGTH = 1000;

export function draftComment(body: NewComment, sender: Sender, now: Date): Draft {
  const { slug: site, policy } = sender.site;
  const { id, role, name, email, url, ip, user_agent } = authorOf(body.author, sender);
  if (given(role) && !given(id)) throw invalid([{ pointer: '/author/role', detail: 'needs an id' }]);
  return {
    id: uuid(),
    site,
    target_type: body.target_type,
    target_id: body.target_id,
    parent_id: body.parent_id?.toLowerCase() ?? null,
    content: body.content,
    masked: null,
    author_id: given(id),
    author_role: given(role),
    author: {
      name: given(name),
      email: given(email),
      url: given(url),
      ip: normalizeAddress(ip ?? '') ?? null,
      user_agent: given(user_agent),
    },
    ...fingerprintsOf({ site, content: body.content, authorId: given(id), name: given(name) }),
    must_be_unique: sectionOf(policy, body.target_type).form.refuse_duplicates,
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
