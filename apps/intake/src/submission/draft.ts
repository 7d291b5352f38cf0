import { newId, STEP } from '@moderato/events';
import { sectionOf } from '@moderato/policy';
import type { Person } from '../commenters/person';
import type { Sender } from '../commenters/sender';
import type { Comment, Draft } from '../comments/comment';
import { fingerprintsOf } from '../duplicates/fingerprints';
import { renderComment } from '../markdown/render';
import { emailFingerprint } from '../privacy/email-fingerprint';
import { retryKeysOf } from './idempotency';
import type { NewComment } from './submission.dto';

export function draftComment(body: NewComment, person: Person, sender: Sender, now: Date): Draft {
  const { slug: site, policy } = sender.site;
  return {
    ...person,
    ...undecided(site, body.content, person, now),
    ...retryKeysOf(body, person, sender),
    id: newId(),
    site,
    target_type: body.target_type,
    target_id: body.target_id,
    parent_id: body.parent_id?.toLowerCase() ?? null,
    email_fingerprint: person.author.email && emailFingerprint(site, person.author.email),
    must_be_unique: sectionOf(policy, body.target_type).form.refuse_duplicates,
    revision: 1,
    created_at: now,
    edited_at: null,
  };
}

/** How every revision starts. */
export function undecided(site: string, content: string, { author_id, author }: Person, now: Date) {
  return {
    content,
    masked: null,
    ...fingerprintsOf({ site, content, authorId: author_id, name: author.name }),
    status: 'pending',
    sequence: STEP.submitted,
    spam_score: null,
    spam_rules: [],
    reasons: [],
    refusal: null,
    author_shadow_banned: false,
    updated_at: now,
  } satisfies Partial<Draft>;
}

export function admittedComment(draft: Draft, parent: Pick<Comment, 'thread_id'> | undefined): Comment {
  return {
    ...draft,
    content_html: renderComment(draft.content),
    thread_id: parent?.thread_id ?? draft.id,
    attached_to: draft.parent_id,
    reactions: {},
    rank: 0,
    author_points: null,
    my_reaction: null,
  };
}
