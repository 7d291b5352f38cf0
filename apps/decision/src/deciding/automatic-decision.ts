import { STEP, type CommentDecided, type DomainEvent } from '@moderato/events';
import type { KnownBan } from '@moderato/ban-list';
import { decide, ENGINE_VERSION, gatherFacts, STATUS_AFTER } from '@moderato/policy';
import type { AuthorRecord, Policy, Restraint } from '@moderato/policy';

/** A scored revision, with what had to be looked up about it. */
export interface Dossier {
  scored: DomainEvent<'comment.scored'>['data'];
  policy: Policy;
  ban: KnownBan | undefined;
  record: AuthorRecord;
}

export function automaticDecision(
  { scored, policy, ban, record }: Dossier,
  restraint: Restraint | null,
): CommentDecided {
  const {
    reports,
    worker,
    personal: { evidence, ...personal },
    ...comment
  } = scored;
  const bans = { banned: ban?.shadow === false, shadowBanned: ban?.shadow };
  const facts = gatherFacts(scored, { reports, evidence, ...bans, record, restraint }, policy);
  const { action, notify, ...verdict } = decide(facts, policy);
  return {
    ...comment,
    ...verdict,
    sequence: STEP.decided,
    status: STATUS_AFTER[action],
    by: { kind: 'policy', name: 'policy' },
    automatic: { action, notify, engine_version: ENGINE_VERSION, facts },
    ruling: null,
    personal: { ...personal, note: null },
  };
}
