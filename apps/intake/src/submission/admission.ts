import { BanList } from '@moderato/ban-list';
import { Coordination } from '@moderato/coordination';
import { invalid } from '@moderato/http';
import { lengthFault, sectionOf, type Section } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import type { Comment } from '../comments/comment';
import { CommentStore } from '../comments/comment-store';
import type { Description } from '../targets/target';
import { givenFields } from '../targets/target.dto';
import { Targets } from '../targets/targets';
import { allowancesOf } from './allowances';
import type { Sender } from './draft';
import { banned, rateLimited, refused } from './refusals';
import type { NewComment } from './submission.dto';

export interface Admitted {
  target: Description | undefined;
  failedFields: string[];
}

/** What a comment must pass before it is stored. */
@Injectable()
export class Admission {
  constructor(
    private readonly bans: BanList,
    private readonly comments: CommentStore,
    private readonly coordination: Coordination,
    private readonly targets: Targets,
  ) {}

  /** Throws the first refusal. The rate limit comes last, so that only admitted comments count. */
  async admit(comment: Comment, body: NewComment, sender: Sender): Promise<Admitted> {
    const { policy } = sender.site;
    if (body.target && sender.caller === 'visitor')
      throw invalid([{ pointer: '/target', detail: "needs the site's key" }]);
    checkLength(comment.content, sectionOf(policy, comment.target_type).content);
    const { target, refusal } = await this.targets.describe(
      policy,
      comment,
      body.target ? givenFields(body.target) : undefined,
    );
    if (refusal) throw refused(refusal);
    await this.checkBan(comment);
    await this.checkParent(comment, sender);
    const wait = await this.coordination.take(allowancesOf(comment, sender.site.policy.rate_limit));
    if (wait > 0) throw rateLimited(wait);
    return { target, failedFields: [] };
  }

  /** For a comment that was admitted but not stored. */
  withdraw(comment: Comment, sender: Sender): Promise<void> {
    return this.coordination.giveBack(allowancesOf(comment, sender.site.policy.rate_limit));
  }

  private async checkBan({ site, author_id, created_at }: Comment): Promise<void> {
    const ban = await this.bans.find(site, author_id, created_at);
    if (ban) throw banned(ban);
  }

  private async checkParent(
    { site, parent_id, target_type, target_id }: Comment,
    sender: Sender,
  ): Promise<void> {
    if (parent_id === null) return;
    const parent = await this.comments.find(site, parent_id);
    const isOnTarget = parent?.target_type === target_type && parent.target_id === target_id;
    if (isOnTarget && (sender.caller !== 'visitor' || parent.status === 'visible')) return;
    throw invalid([{ pointer: '/parent_id', detail: 'is not a comment on this target' }], 'unknown_parent');
  }
}

function checkLength(content: string, limits: Section['content']): void {
  const detail = lengthFault(content, limits);
  if (detail) throw invalid([{ pointer: '/content', detail }]);
}
