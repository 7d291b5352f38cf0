import { actorSchema, type Actor } from '@moderato/events';
import { Problem } from '@moderato/http';
import { z } from 'zod';
import type { CaseState, Claim } from '../cases/case';

export const claimView = z.object({ by: actorSchema, expires_at: z.iso.datetime() });

export function liveClaim({ claim }: CaseState): Claim | null {
  return claim && Date.parse(claim.expires_at) > Date.now() ? claim : null;
}

/** A staff member is known by their id, whatever their name. The operator is one actor for each name. */
function identityOf({ id, kind, name }: Actor): string {
  return id ?? `${kind}:${name}`;
}

export function othersClaim(state: CaseState, by: Actor): Claim | null {
  const claim = liveClaim(state);
  return claim && identityOf(claim.by) !== identityOf(by) ? claim : null;
}

export function refuseClaimed(state: CaseState, by: Actor): void {
  const claim = othersClaim(state, by);
  if (!claim) return;
  const detail = `${claim.by.name} is working on this comment. Wait, or send force.`;
  throw new Problem(409, 'claimed', detail, { members: { claim } });
}
