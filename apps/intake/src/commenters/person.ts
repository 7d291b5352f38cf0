import type { Author } from '@moderato/events';
import { invalid, normalizeAddress } from '@moderato/http';
import type { NewAuthor } from './author.dto';
import { isSignedIn, type Sender } from './sender';

const MAX_USER_AGENT_LENGTH = 1000;
const PROFILE_FIELDS = ['username', 'avatar_url', 'first_name', 'last_name'] as const;
const VOUCHED_FIELDS = ['id', 'role', 'ip', 'user_agent', ...PROFILE_FIELDS] as const;

/** What the site shows of a member. */
export type Profile = Record<(typeof PROFILE_FIELDS)[number], string | null>;

/** Whoever comments, edits, reacts or reports, in the terms of a comment's row. */
export interface Person {
  author_id: string | null;
  author_role: string | null;
  author: Author;
  profile: Profile | null;
}

export function personOf(typed: NewAuthor | null | undefined, sender: Sender): Person {
  const known = sender.caller === 'site' ? namedByKey(typed ?? {}, sender) : shownBy(typed ?? {}, sender);
  return personFrom(known);
}

export function personFrom(known: NewAuthor): Person {
  const { id, role, name, email, url, ip, user_agent } = known;
  if (given(role) && !given(id)) throw invalid([{ pointer: '/author/role', detail: 'needs an id' }]);
  const profile = profileOf(known);
  return {
    author_id: given(id),
    author_role: given(role),
    author: {
      name: given(name) ?? (profile && nameIn(profile)),
      email: given(email),
      url: given(url),
      ip: normalizeAddress(ip ?? '') ?? null,
      user_agent: given(user_agent),
    },
    profile,
  };
}

/** A site's server vouches for all that it says. */
function namedByKey(typed: NewAuthor, { commenter }: Sender): NewAuthor {
  return Object.assign({}, typed, commenter && { id: commenter.id, role: commenter.role });
}

/** Of a visitor we know what their token and their connection show. What they type only fills gaps. */
function shownBy(typed: NewAuthor, sender: Sender): NewAuthor {
  const asserted = VOUCHED_FIELDS.filter((field) => given(typed[field]));
  if (asserted.length > 0) {
    throw invalid(asserted.map((field) => ({ pointer: `/author/${field}`, detail: "needs the site's key" })));
  }
  const { commenter, address, userAgent } = sender;
  return {
    ...commenter,
    name: commenter?.name ?? commenter?.username ?? typed.name,
    url: commenter?.url ?? typed.url,
    // Others trust a member's address enough to mail it and to ban it.
    email: isSignedIn(sender) ? commenter?.email : typed.email,
    ip: address,
    user_agent: userAgent?.slice(0, MAX_USER_AGENT_LENGTH),
  };
}

function profileOf(known: NewAuthor): Profile | null {
  const entries = PROFILE_FIELDS.map((field) => [field, given(known[field])] as const);
  return entries.some(([, value]) => value !== null) ? (Object.fromEntries(entries) as Profile) : null;
}

/** Filters, moderators and mail know an author by one name. */
function nameIn({ first_name, last_name, username }: Profile): string | null {
  return given(`${first_name ?? ''} ${last_name ?? ''}`) ?? username;
}

export function given(text: string | null | undefined): string | null {
  const trimmed = text?.trim() ?? '';
  return trimmed === '' ? null : trimmed;
}
