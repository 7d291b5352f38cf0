import { sectionOf, type Policy, type Section } from '../document/policy';
import type { Rule } from '../rules/rule';
import { badRecord } from './author-record';
import { combine, combinedScore } from './combining/combine';
import { asEdit } from './edits';
import { explain } from './explain';
import type { Facts } from './facts';
import { failedChecks, oldTarget, premoderation } from './holds';
import { mostSevere, type Outcome } from './outcome';
import type { Action, Refusal, Verdict } from './verdict';

/** Recorded with every decision. Raise it when the same facts and policy could give another verdict. */
export const ENGINE_VERSION = 1;

const BANNED: Outcome = {
  action: 'reject',
  reason: 'The author is banned.',
  refusal: { code: 'banned', detail: 'You are banned from commenting on this site.' },
};

export const SHADOW_BAN_RULE = 'shadow_ban';

const SHADOW_BANNED: Outcome = {
  action: 'spam',
  reason: 'The author is shadow-banned.',
  rule: SHADOW_BAN_RULE,
};

const MODERATOR: Outcome = { action: 'publish', reason: 'The author is a signed-in moderator.' };

const DEFAULT_REFUSALS: Partial<Record<Action, Refusal>> = {
  reject: { code: 'spam', detail: 'The comment looks like spam.' },
  retry: { code: 'retry', detail: 'Check the comment, and send it again.' },
};

/** Pure: no clock and no I/O, so that a recorded decision can be derived again. */
export function decide(facts: Facts, policy: Policy): Verdict {
  const section = sectionOf(policy, facts.target_type);
  const matched = section.rules.filter(({ name }) => facts.matched_rules.includes(name));
  const live = matched.filter(({ shadow }) => !shadow);
  const premoderated = premoderation(facts, section);
  const otherHolds = [
    ...oldTarget(facts, section),
    ...failedChecks(facts, section),
    ...badRecord(facts.author_record, section),
  ];

  const onItsOwn =
    byAuthor(facts) ?? byRules(live) ?? mostSevere(combine(facts, section, premoderated), otherHolds);
  const outcome = facts.author_banned ? BANNED : asEdit(onItsOwn, facts);

  const hits = facts.reports.flatMap(({ rules }) => rules);
  const counted = hits.filter(
    ({ weight, action = 'publish' }) => weight > 0 || (action !== 'publish' && action !== 'notify'),
  );
  const isAskedFor = [...hits, ...live].some(({ action }) => action === 'notify');
  const refusal = DEFAULT_REFUSALS[outcome.action];
  return {
    action: outcome.action,
    spam_score: combinedScore(facts.reports, section),
    spam_rules: [...new Set([...counted.map(({ name }) => name), ...(outcome.rule ? [outcome.rule] : [])])],
    reasons: explain(outcome, [...premoderated, ...otherHolds], facts, matched),
    refusal: refusal ? (outcome.refusal ?? refusal) : null,
    // What is restrained is known to the staff, and its author could send them a mail with every edit.
    notify: facts.restraint === null && wantsMail(outcome.action, isAskedFor, section),
  };
}

function byAuthor({ author_shadow_banned, author_is_moderator }: Facts): Outcome | undefined {
  if (author_shadow_banned) return SHADOW_BANNED;
  return author_is_moderator ? MODERATOR : undefined;
}

/** The first rule that gives a verdict has the last word, over every filter. */
function byRules(rules: Rule[]): Outcome | undefined {
  for (const { name, action, message = "The site's rules do not allow this comment." } of rules) {
    if (action === 'notify') continue;
    const refusal = { code: 'refused', detail: message };
    return {
      action,
      reason: `The rule "${name}" says ${action}.`,
      refusal,
      rule: action === 'publish' ? undefined : name,
    };
  }
  return undefined;
}

function wantsMail(action: Action, isAskedFor: boolean, { notifications: { mail } }: Section): boolean {
  if (action === 'hold') return isAskedFor || mail !== 'none';
  return action === 'publish' && (isAskedFor || mail === 'all');
}
