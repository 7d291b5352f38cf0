import { normalizeEmail } from '@moderato/ban-list';
import { invalid } from '@moderato/http';
import type { BanSubject } from './ban.dto';
import type { BanEntity } from './ban.entity';
import { networkOf } from './network';

export type Subject = Pick<BanEntity, 'user_id' | 'email' | 'network' | 'comment_id'>;

/** In the spelling that bans have, and each only once. Refuses all of them if one is ambiguous. */
export function subjectsOf(given: BanSubject[], pointerTo: (index: number) => string): Subject[] {
  const faults = given.flatMap(({ user_id, email, ip }, index) =>
    [user_id, email, ip].filter(Boolean).length === 1
      ? []
      : [{ pointer: pointerTo(index), detail: 'needs exactly one of user_id, email and ip' }],
  );
  if (faults.length > 0) throw invalid(faults);

  const subjects = given.map(({ user_id, email, ip, comment_id }) => ({
    user_id: user_id ?? null,
    email: email ? normalizeEmail(email) : null,
    network: networkOf(ip ?? '') ?? null,
    comment_id: comment_id ?? null,
  }));
  const keyOf = ({ user_id, email, network }: Subject) => JSON.stringify([user_id, email, network]);
  return [...new Map(subjects.map((subject) => [keyOf(subject), subject])).values()];
}
