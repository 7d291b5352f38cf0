import { newId } from '@moderato/events';
import { normalizeAddress } from '@moderato/http';
import { AKISMET_TEST_TYPE, AKISMET_TYPE_PREFIX, MAX_CONTENT_LENGTH } from '@moderato/policy';
import { characterCount, excerpt } from '@moderato/text';
import ipaddr from 'ipaddr.js';
import { createHash } from 'node:crypto';
import { given, type Person } from '../../commenters/person';
import type { Comment } from '../../comments/comment';
import { emailFingerprint } from '../../privacy/email-fingerprint';
import { admittedComment, undecided } from '../../submission/draft';
import { TARGET_ID, TARGET_TYPE } from '../../targets/target.dto';
import { blogOf, isOn, type Call } from '../protocol/call';
import type { Fields } from '../protocol/fields';

/** Behind a proxy, a site reports one such address for all of its visitors. */
const NOT_A_VISITOR = ['loopback', 'unspecified', 'private', 'uniqueLocal', 'linkLocal'];

/** The comment that a check or a feedback is about. What is too long is cut: its author cannot be asked to mend it. */
export function checkedComment(call: Call, now: Date): Comment {
  const { site, field } = call;
  const isTest = isOn(field, 'is_test');
  const content = excerpt(field('comment_content') ?? '', MAX_CONTENT_LENGTH);
  const person = personIn(call, isTest);
  const target = {
    target_type: isTest ? AKISMET_TEST_TYPE : targetTypeOf(field),
    target_id: fitted(given(field('permalink')) ?? blogOf(field), TARGET_ID.max),
  };
  const draft = {
    ...person,
    ...undecided(site.slug, content, person, now),
    ...target,
    id: newId(),
    site: site.slug,
    parent_id: null,
    email_fingerprint: person.author.email && emailFingerprint(site.slug, person.author.email),
    name_fingerprint: null,
    id_fingerprint: null,
    must_be_unique: false,
    // A test is judged afresh each time, or nobody could try a policy out.
    idempotency_key: isTest ? null : identityOf(Object.values(target), person, content),
    newcomer_key: null,
    request_hash: null,
    revision: 1,
    created_at: now,
    edited_at: null,
  };
  return admittedComment(draft, undefined);
}

function personIn({ field, address }: Call, isTest: boolean): Person {
  const text = (name: string, max: number) => given(excerpt(field(name) ?? '', max));
  const user = given(field('user_id')) ?? given(field('user_ID')) ?? '0';
  // Apart from the site's own ids, so that this short key cannot spend or spoil a member's record.
  const author_id = user === '0' || isTest ? null : fitted(`akismet:${blogOf(field)}:${user}`, 128);
  const ip = normalizeAddress(field('user_ip')?.trim() ?? '');
  const isVisitors = ip !== undefined && ip !== address && !NOT_A_VISITOR.includes(ipaddr.parse(ip).range());
  return {
    author_id,
    author_role: author_id && given(excerpt(field('user_role')?.split(',')[0] ?? '', 40)),
    author: {
      name: text('comment_author', 200),
      email: text('comment_author_email', 320),
      url: text('comment_author_url', 2000),
      ip: isVisitors ? ip : null,
      user_agent: text('user_agent', 1000),
    },
    profile: null,
  };
}

function targetTypeOf(field: Fields): string {
  const type = (given(field('comment_type')) ?? 'comment').toLowerCase().replace(/[^a-z\d]+/g, '-');
  return (AKISMET_TYPE_PREFIX + type).slice(0, TARGET_TYPE.max);
}

/** Cut so that two long names stay two. */
function fitted(name: string, max: number): string {
  return characterCount(name) <= max ? name : excerpt(name, max - 12) + digest(name).slice(0, 12);
}

/**
 * The protocol has no id for a comment: a retry, a recheck and a feedback send its fields again. WordPress first
 * sends them as typed and with quotes escaped, and later as it has tidied them.
 */
function identityOf(target: string[], { author: { name, email, url } }: Person, content: string): string {
  const tidied = (text: string | null) => (text ?? '').replaceAll('\\', '').replace(/\s+/g, ' ').trim();
  const parts = [name, email?.toLowerCase() ?? null, url?.replace(/^https?:\/\//i, '') ?? null, content];
  return `akismet:${digest(JSON.stringify([...target, ...parts.map(tidied)]))}`;
}

function digest(text: string): string {
  return createHash('sha256').update(text).digest('base64url');
}
