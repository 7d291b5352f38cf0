import { BanList } from '@moderato/ban-list';
import { Coordination } from '@moderato/coordination';
import { invalid } from '@moderato/http';
import type { Policy } from '@moderato/policy';
import { characterCount, plural } from '@moderato/text';
import { Injectable } from '@nestjs/common';
import type { Comment } from '../comments/comment';
import { CommentStore } from '../comments/comment-store';
import { allowancesOf } from './allowances';
import type { Sender } from './draft';
import { banned, rateLimited } from './refusals';

/** What a comment must pass before it is stored. */
@Injectable()
export class Admission {
  constructor(
    private readonly bans: BanList,
    private readonly comments: CommentStore,
    private readonly coordination: Coordination,
  ) {}

  /** Throws the first refusal. The rate limit comes last, so that only admitted comments count. */
  async admit(comment: Comment, sender: Sender): Promise<void> {
    checkLength(comment.content, sender.site.policy.content);
    await this.checkBan(comment);
    await this.checkParent(comment, sender);
    const wait = await this.coordination.take(allowancesOf(comment, sender.site.policy.rate_limit));
    if (wait > 0) throw rateLimited(wait);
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

function checkLength(content: string, { min_length, max_length }: Policy['content']): void {
  const refuse = (detail: string) => invalid([{ pointer: '/content', detail }]);
  if (characterCount(content.trim()) < min_length)
    throw refuse(`must be at least ${plural(min_length, 'character')}`);
  if (characterCount(content) > max_length)
    throw refuse(`must be at most ${plural(max_length, 'character')}`);
}
