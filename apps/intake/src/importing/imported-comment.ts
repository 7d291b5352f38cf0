import { STEP, type PortableComment } from '@moderato/events';
import type { Site } from '@moderato/tenancy';
import { v7 as uuid } from 'uuid';
import { given, personFrom, type Person } from '../commenters/person';
import type { Comment } from '../comments/comment';
import { renderMasked } from '../markdown/render';
import { emailFingerprint } from '../privacy/email-fingerprint';
import { admittedComment, undecided } from '../submission/draft';
import type { Arrival } from './importing.dto';
import type { Parent } from './origins';

const DAY_MS = 86_400_000;

export type ImportedComment = Comment & Pick<PortableComment, 'target' | 'teaches'> & { spam_score: number };

export function importedComment(
  arrival: Arrival,
  parent: Parent | undefined,
  site: Site,
  source: string,
): ImportedComment {
  const { target_type, target_id, target, teaches, position, edited_at } = arrival;
  const status = arrival.status === 'pending' ? 'held' : arrival.status;
  const isDeleted = status === 'deleted';
  const { content, masked } = isDeleted ? { content: '', masked: null } : arrival;
  const now = new Date();
  // An erasure reaches only what began before it.
  const created_at = new Date(Math.min(Date.parse(arrival.created_at), now.getTime()));
  const person = isDeleted ? personFrom({}) : authorOf(arrival, site, now);
  const draft = {
    ...person,
    ...undecided(site.slug, content, person, now),
    id: uuid({ msecs: created_at.getTime(), seq: position }),
    site: site.slug,
    target_type,
    target_id,
    parent_id: parent?.id ?? null,
    email_fingerprint: person.author.email && emailFingerprint(site.slug, person.author.email),
    must_be_unique: false,
    idempotency_key: null,
    newcomer_key: null,
    request_hash: null,
    revision: 1,
    created_at,
    edited_at: edited_at === null ? null : new Date(edited_at),
  };
  return {
    ...admittedComment(draft, parent),
    // Other systems keep the replies to a deleted comment. Here nothing hangs on one.
    attached_to: parent?.status === 'deleted' ? parent.attached_to : draft.parent_id,
    masked: masked && { ...masked, content_html: renderMasked(content, masked.content) },
    status,
    sequence: STEP.decided,
    spam_score: Number(status === 'spam'),
    reasons: [`It was imported from ${source} as ${status}, and no filter has judged it.`],
    teaches,
    target,
  };
}

/** An address that the site would have dropped by now is never stored, or the archive would count its days anew. */
function authorOf({ author, created_at }: Arrival, { policy }: Site, now: Date): Person {
  const { ip_days } = policy.retention;
  const isExpired = ip_days !== null && Date.parse(created_at) < now.getTime() - ip_days * DAY_MS;
  return personFrom({
    ...author,
    role: given(author.id) && author.role,
    ip: isExpired ? null : author.ip,
    user_agent: isExpired ? null : author.user_agent,
  });
}
