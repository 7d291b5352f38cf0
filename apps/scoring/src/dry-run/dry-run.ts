import { STEP, type CommentSubmitted } from '@moderato/events';
import { FilterKit, runChain } from '@moderato/filters';
import { Logger } from '@moderato/observability';
import { decide, gatherFacts, lengthFault, sectionOf, STATUS_AFTER, targetRefusal } from '@moderato/policy';
import type { Policy, Refusal } from '@moderato/policy';
import type { Site } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { v7 as uuid } from 'uuid';
import type { Trial, TrialResult } from './dry-run.dto';

/** The same checks, filters and decision that a real comment gets, with nothing stored or sent on. */
@Injectable()
export class DryRun {
  constructor(
    private readonly kit: FilterKit,
    private readonly logger: Logger,
  ) {}

  async judge(site: Site, policy: Policy, { comment, author_approved }: Trial): Promise<TrialResult> {
    const now = new Date();
    const refusal = refusalAtTheDoor(comment, policy, now);
    if (refusal) {
      const nothingFound = { spam_score: 0, spam_rules: [], notify: false, facts: null, evidence: [] };
      return {
        action: 'reject',
        status: 'rejected',
        reasons: [refusal.detail],
        refusal,
        content: comment.content,
        ...nothingFound,
      };
    }

    const submitted = asSubmitted(comment, site, now);
    const chain = this.kit.chainOf(site, policy, comment.target_type, { isTest: true });
    const { reports, evidence, masked } = await runChain(chain, submitted, (filter, error) =>
      this.logger.error({ error, site: site.slug, filter }, 'A filter failed'),
    );
    const scored = { ...submitted, reports, personal: { ...submitted.personal, evidence } };
    const facts = gatherFacts(scored, { banned: false, approved: author_approved }, policy);
    const verdict = decide(facts, policy);
    return {
      ...verdict,
      status: STATUS_AFTER[verdict.action],
      content: masked?.content ?? comment.content,
      facts,
      evidence,
    };
  }
}

function refusalAtTheDoor(
  { target_type, target, content }: Trial['comment'],
  policy: Policy,
  now: Date,
): Refusal | undefined {
  const fault = lengthFault(content, sectionOf(policy, target_type).content);
  if (fault) return { code: 'validation_failed', detail: `The text ${fault}.` };
  return targetRefusal(policy, target_type, target, now);
}

function asSubmitted(
  { author, target, content, ...place }: Trial['comment'],
  site: Site,
  now: Date,
): CommentSubmitted {
  const { id, role, ...typed } = author;
  return {
    ...place,
    comment_id: uuid(),
    revision: 1,
    sequence: STEP.submitted,
    author_id: id,
    author_role: id === null ? null : role,
    target: target
      ? {
          title: target.title,
          url: target.url,
          published_at: target.published_at && new Date(target.published_at).toISOString(),
        }
      : null,
    failed_fields: [],
    submitted_at: now.toISOString(),
    policy_version: site.policyVersion,
    personal: { content, author: typed, owner_email: null },
  };
}
