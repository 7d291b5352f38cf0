import { newId, STEP, type CommentSubmitted } from '@moderato/events';
import { judge } from '@moderato/filters';
import { STATUS_AFTER, type Policy } from '@moderato/policy';
import type { Site } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { Chains } from '../scoring/chains';
import type { Trial, TrialResult } from './dry-run.dto';

@Injectable()
export class DryRun {
  constructor(private readonly chains: Chains) {}

  async judge(site: Site, policy: Policy, { comment, author_record: record }: Trial): Promise<TrialResult> {
    const { verdict, masked, ...found } = await judge(asSubmitted(comment, site), {
      policy,
      chain: this.chains.of(site, policy, comment.target_type, { isTest: true }),
      target: comment.target,
      record,
      onError: this.chains.onErrorAt(site.slug),
    });
    return {
      ...verdict,
      status: STATUS_AFTER[verdict.action],
      content: masked?.content ?? comment.content,
      ...found,
    };
  }
}

function asSubmitted({ author, target, content, ...place }: Trial['comment'], site: Site): CommentSubmitted {
  const { id, role, ...typed } = author;
  return {
    ...place,
    comment_id: newId(),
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
    edit: null,
    failed_fields: [],
    submitted_at: new Date().toISOString(),
    policy_version: site.policyVersion,
    personal: { content, author: typed, owner_email: null },
  };
}
