import type { ChainResult } from '@moderato/filters';
import { gatherFacts, type AuthorRecord, type Facts, type Policy } from '@moderato/policy';
import { isDeepStrictEqual } from 'node:util';
import { isErased, type Decision } from '../history/history';
import type { Plan } from './plan';
import { Unknowable } from './unknowable';

/** The facts as the draft would have had them. Bans and moderators' restraints are as recorded. Throws `Unknowable`. */
export function factsUnder(
  draft: Policy,
  decision: Decision,
  plan: Plan,
  found: ChainResult & { record: AuthorRecord },
): Facts {
  const recorded = decision.automatic.facts;
  const { author_banned: banned, author_shadow_banned: shadowBanned, restraint } = recorded;
  const facts = gatherFacts(decision, { ...found, banned, shadowBanned, restraint }, draft);
  if (!isErased(decision) && !decision.lacksAddress) return facts;

  // What a rule cannot read any more is known only if the same condition was put to the same facts.
  const isAsItWas = plan.combinesAlike && isDeepStrictEqual(seenByRules(facts), seenByRules(recorded));
  const among = (list: 'matched_rules' | 'failed_rules') =>
    plan.now.rules.flatMap(({ name, when }) => {
      if (!isErased(decision) && !/\b(ip|user_agent)\b/.test(when))
        return facts[list].includes(name) ? name : [];
      const twin = isAsItWas && plan.then?.rules.find((rule) => rule.when === when);
      if (!twin)
        throw new Unknowable([isErased(decision) ? 'erased_text' : 'erased_address', `rule "${name}"`]);
      return recorded[list].includes(twin.name) ? name : [];
    });
  return { ...facts, matched_rules: among('matched_rules'), failed_rules: among('failed_rules') };
}

function seenByRules({ author_record, reports }: Facts): unknown {
  return [author_record, reports.map(({ filter, status, score, stop }) => [filter, status, score, stop])];
}
