import type { KnownBan } from '@moderato/ban-list';
import { invalid, Problem } from '@moderato/http';
import type { Refusal } from '@moderato/policy';

const FORBIDDEN = new Set(['banned', 'address_blocked', 'comments_closed']);

/** A refusal by the policy: 403 when no other text would get through, and 422 otherwise. */
export function refused({ code, detail }: Refusal, members: Record<string, unknown> = {}): Problem {
  return new Problem(FORBIDDEN.has(code) ? 403 : 422, code, detail, { members });
}

export function banned({ reason, until }: KnownBan, members: Record<string, unknown> = {}): Problem {
  const end = until?.toISOString() ?? null;
  const detail = `The author is banned ${end ? `until ${end}` : 'permanently'}: ${reason}`;
  return new Problem(403, 'banned', detail, { members: { reason, until: end, ...members } });
}

export function unknownParent(): Problem {
  return invalid([{ pointer: '/parent_id', detail: 'is not a comment on this target' }], 'unknown_parent');
}

export function keyReused(): Problem {
  return new Problem(422, 'idempotency_key_reused', 'This Idempotency-Key was used with another request.');
}
