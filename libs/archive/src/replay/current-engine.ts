import { commentDecided, commentScored } from '@moderato/events';
import { decide, gatherFacts, policySchema, sectionOf, STATUS_AFTER } from '@moderato/policy';
import type { Facts, Policy } from '@moderato/policy';
import type { Data, Derivation, Engine, Scoring } from './engine';

const decisionSchema = commentDecided
  .omit({ personal: true })
  .extend({ automatic: commentDecided.shape.automatic.unwrap() });
const scoringSchema = commentScored.extend({ personal: commentScored.shape.personal.nullable() });

const NO_AUTHOR = { name: null, email: null, url: null, ip: null, user_agent: null };
const ERASED = { content: '', author: NO_AUTHOR, evidence: [] };
const READS_ADDRESS = /\b(ip|user_agent)\b/;

export const currentEngine: Engine = (document) => {
  const policy = policySchema.parse(document);
  return (data, scoring) => {
    const { automatic, ...decision } = decisionSchema.parse(data);
    const verdict = decide(automatic.facts, policy);
    return {
      verdict: {
        recorded: Object.assign(decision, automatic),
        derived: { status: STATUS_AFTER[verdict.action], ...verdict },
      },
      facts: scoring && gatherAgain(decision, automatic.facts, scoring, policy),
    };
  };
};

/** Bans, the author's record and restraints come from the decision service's tables, and are taken as given. */
function gatherAgain(decision: Data, facts: Facts, scoring: Scoring, policy: Policy): Derivation['facts'] {
  const scored = scoringSchema.parse(scoring.data);
  const personal = scored.personal ?? ERASED;
  const findings = {
    reports: scored.reports,
    evidence: personal.evidence,
    banned: facts.author_banned,
    shadowBanned: facts.author_shadow_banned,
    restraint: facts.restraint,
    record: facts.author_record,
  };
  const gathered = gatherFacts({ ...scored, personal }, findings, policy);

  const skipped = sectionOf(policy, scored.target_type)
    .rules.filter(({ when }) => !scored.personal || (scoring.lostAddresses && READS_ADDRESS.test(when)))
    .map(({ name }) => name);
  const comparable = (some: Facts, { policy_version, author_id, target_id }: Data) => ({
    policy_version,
    author_id,
    target_id,
    ...some,
    matched_rules: some.matched_rules.filter((name) => !skipped.includes(name)),
    failed_rules: some.failed_rules.filter((name) => !skipped.includes(name)),
  });
  return {
    recorded: comparable(facts, decision),
    derived: comparable(gathered, scored),
    skipsRules: skipped.length > 0,
  };
}
