import { IconAt, IconNetwork, IconUser } from '@tabler/icons-react';
import type { Answer } from '../api/api';
import type { Case } from '../comments/case';

export type Ban = Answer<'getBan'>;

export const KINDS = {
  user_id: { label: 'User id', icon: IconUser },
  email: { label: 'E-mail address', icon: IconAt },
  ip: { label: 'IP address', icon: IconNetwork },
};
export type Kind = keyof typeof KINDS;
export const KIND_NAMES = Object.keys(KINDS) as Kind[];

/** Whom a ban stops. */
export interface Subject {
  kind: Kind;
  value: string;
}

function subjectsIn(fields: Record<Kind, string | null>): Subject[] {
  return KIND_NAMES.flatMap((kind) => (fields[kind] ? [{ kind, value: fields[kind] }] : []));
}

/** What a comment's author can be known by, the surest first. */
export function subjectsOf({ user }: Case): Subject[] {
  return subjectsIn({ ...user, user_id: user.id });
}

export function subjectOf(ban: Ban): Subject {
  return subjectsIn(ban)[0] ?? { kind: 'user_id', value: 'erased' };
}

/** For a search in which the moderator has not said what they typed. */
export function guessKind(text: string): Kind {
  if (/^(\d{1,3}(\.\d{1,3}){3}|[\da-f]*:[\da-f]*:[\da-f:.]*)(\/\d+)?$/i.test(text)) return 'ip';
  return /.@./.test(text) ? 'email' : 'user_id';
}
