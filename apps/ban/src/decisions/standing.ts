import { isLaterStep } from '@moderato/events';
import type { Step } from './step';

/** What stands against one comment. */
export interface Standing {
  strike: Step | undefined;
  /** What its author can appeal against. The policy's spam is not, since they see it as held. */
  takeDown: Step | undefined;
}

/** From all of a comment's steps, so that the order in which they arrived cannot matter. */
export function standingOf(steps: Step[]): Standing {
  const newestFirst = steps.toSorted((step, other) => (isLaterStep(step, other) ? -1 : 1));
  // A pardon holds by itself, for a comment that is gone and cannot be restored.
  const inForce = newestFirst[0]?.pardoned ? [] : withoutUndone(newestFirst);
  const lastOf = (...kinds: Step['kind'][]) => {
    const last = inForce.find(({ kind }) => kind === 'release' || kinds.includes(kind));
    return last?.kind === 'release' ? undefined : last;
  };
  return { strike: lastOf('take_down', 'verdict'), takeDown: lastOf('take_down', 'removal') };
}

function withoutUndone(newestFirst: Step[]): Step[] {
  const undone = new Set<string>();
  return newestFirst.filter(({ revision, sequence, undoes }) => {
    if (undone.has(`${revision}.${sequence}`)) return false;
    if (undoes !== null) undone.add(`${revision}.${undoes}`);
    return undoes === null;
  });
}
