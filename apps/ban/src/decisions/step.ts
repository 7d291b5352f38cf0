import type { Actor, CommentDecided, DomainEvent } from '@moderato/events';
import type { CommentStatus, Policy } from '@moderato/policy';
import type { Person } from '../person';

/** A decision on a verified author's comment that bears on strikes or appeals. It holds nothing personal. */
export interface Step extends Person {
  comment_id: string;
  revision: number;
  sequence: number;
  /** A moderator's `take_down` or `release`, a ban's `removal`, the policy's spam `verdict`, or an `undo`. */
  kind: 'take_down' | 'release' | 'removal' | 'verdict' | 'undo';
  status: CommentStatus;
  /** The `sequence` that an undo withdraws. */
  undoes: number | null;
  /** The ban behind a removal. */
  ban_id: string | null;
  /** Whether an appeal was approved while this was the comment's last step. */
  pardoned: boolean;
  decided_at: Date;
  decided_by: Actor;
}

export function stepOf(
  { site, time, data }: DomainEvent<'comment.decided'>,
  policy: Policy,
): Step | undefined {
  const { comment_id, revision, sequence, author_id, status, ruling } = data;
  const kind = kindOf(data, policy);
  if (author_id === null || kind === undefined) return undefined;
  return {
    site,
    user_id: author_id,
    comment_id,
    revision,
    sequence,
    kind,
    status,
    undoes: ruling?.undo?.sequence ?? null,
    ban_id: ruling?.ban_id ?? null,
    pardoned: false,
    decided_at: new Date(time),
    decided_by: data.by,
  };
}

function kindOf(
  { status, ruling, automatic }: CommentDecided,
  { strikes }: Policy,
): Step['kind'] | undefined {
  if (ruling?.undo) return 'undo';
  if (ruling && status !== 'spam' && status !== 'hidden') return 'release';
  if (ruling) return ruling.ban_id === null ? 'take_down' : 'removal';
  // Neither a shadow ban nor an earlier ruling, carried over to an edit, is the policy's own finding.
  const isOwn = automatic && !automatic.facts.author_shadow_banned && automatic.facts.restraint !== 'spam';
  return status === 'spam' && isOwn && strikes.automatic ? 'verdict' : undefined;
}
