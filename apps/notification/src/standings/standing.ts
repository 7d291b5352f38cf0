import { isLaterStep, type DomainEvent } from '@moderato/events';
import type { CommentStatus } from '@moderato/policy';

/** The little that is kept of every comment. It holds nothing personal. */
export interface Standing {
  id: string;
  site: string;
  revision: number;
  sequence: number;
  status: CommentStatus;
  was_published: boolean;
  /** The policy held it, or called it spam. */
  was_flagged: boolean;
  was_reported: boolean;
  is_shadowed: boolean;
}

/** A decision that moved its comment on. */
export interface Change {
  event: DomainEvent<'comment.decided'>;
  after: Standing;
  isFirstPublication: boolean;
  /** No later one about its comment is in the batch. */
  isLatest: boolean;
}

export function undecided({ site, data }: { site: string; data: { comment_id: string } }): Standing {
  const flags = { was_published: false, was_flagged: false, was_reported: false, is_shadowed: false };
  return { id: data.comment_id, site, revision: 0, sequence: 0, status: 'pending', ...flags };
}

export function standingAfter(event: DomainEvent<'comment.decided'>, before = undecided(event)): Standing {
  const { revision, sequence, status, automatic, ruling, by } = event.data;
  return {
    ...before,
    revision,
    sequence,
    status,
    was_published: before.was_published || status === 'visible' || ruling?.previous_status === 'visible',
    was_flagged: before.was_flagged || (automatic !== null && status !== 'visible'),
    was_reported: before.was_reported || by.kind === 'reports',
    is_shadowed: before.is_shadowed || automatic?.facts.author_shadow_banned === true,
  };
}

/** Repeated and stale decisions, and those on a deleted comment, are no changes. */
export function changesOf(events: DomainEvent<'comment.decided'>[], known: Standing[]): Change[] {
  const standings = new Map(known.map((standing) => [standing.id, standing]));
  const inOrder = events.toSorted(
    (a, b) => a.data.revision - b.data.revision || a.data.sequence - b.data.sequence,
  );
  const changes = inOrder.flatMap((event) => {
    const { data } = event;
    const before = standings.get(data.comment_id) ?? undecided(event);
    if (before.status === 'deleted' || !isLaterStep(data, before)) return [];
    const after = standingAfter(event, before);
    standings.set(after.id, after);
    return { event, after, isFirstPublication: data.status === 'visible' && !before.was_published };
  });
  return changes.map((change) => ({ ...change, isLatest: standings.get(change.after.id) === change.after }));
}
