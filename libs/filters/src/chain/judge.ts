import type { CommentSubmitted } from '@moderato/events';
import { decide, gatherFacts, lengthFault, sectionOf, targetRefusal } from '@moderato/policy';
import type { AuthorRecord, Facts, KnownTarget, Policy, Verdict } from '@moderato/policy';
import { runChain, type ChainLink, type ChainResult, type OnError } from './run-chain';

export interface Judgement extends Omit<ChainResult, 'reports'> {
  verdict: Verdict;
  facts: Facts;
}

interface Circumstances {
  policy: Policy;
  chain: ChainLink[];
  target?: KnownTarget;
  record: AuthorRecord;
  onError: OnError;
}

/**
 * What intake, scoring and decision would do with a comment, in one call and with nothing stored. One that
 * intake would refuse still goes through the filters, so that it has a score.
 */
export async function judge(
  comment: CommentSubmitted,
  { policy, chain, target, record, onError }: Circumstances,
): Promise<Judgement> {
  const { reports, evidence, masked } = await runChain(chain, comment, onError);
  const facts = gatherFacts(comment, { reports, evidence, banned: false, record }, policy);
  const verdict = decide(facts, policy);

  const fault = lengthFault(comment.personal.content, sectionOf(policy, comment.target_type).content);
  const refusal = fault
    ? { code: 'validation_failed', detail: `The text ${fault}.` }
    : targetRefusal(policy, comment.target_type, target, new Date(comment.submitted_at));
  const refused = refusal && { action: 'reject' as const, reasons: [refusal.detail], refusal, notify: false };
  return { verdict: refused ? { ...verdict, ...refused } : verdict, facts, evidence, masked };
}
