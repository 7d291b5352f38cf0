import { BanList } from '@moderato/ban-list';
import { Coordination } from '@moderato/coordination';
import { invalid } from '@moderato/http';
import { lengthFault, sectionOf, type Section } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import type { Draft } from '../comments/comment';
import { CommentStore } from '../comments/comment-store';
import { Duplicates } from '../duplicates/duplicates';
import { FormCheck } from '../form/form-check';
import { retry } from '../form/retry';
import { checkAuthor } from '../form/steps';
import type { Description } from '../targets/target';
import { Targets } from '../targets/targets';
import { allowancesOf } from './allowances';
import { banned, rateLimited, refused } from './refusals';
import { inlineTargetOf, type Sender } from './sender';
import type { NewComment } from './submission.dto';

/** What admitting a comment found out. */
export interface Admitted {
  target: Description | undefined;
  failedFields: string[];
}

/** What a comment must pass before it is stored. */
@Injectable()
export class Admission {
  constructor(
    private readonly targets: Targets,
    private readonly bans: BanList,
    private readonly comments: CommentStore,
    private readonly duplicates: Duplicates,
    private readonly coordination: Coordination,
    private readonly formCheck: FormCheck,
  ) {}

  /** Throws the first refusal. The challenge comes last, so that no other refusal costs a visitor the nonce. */
  async admit(draft: Draft, body: NewComment, sender: Sender): Promise<Admitted> {
    const { policy } = sender.site;
    const { content, form } = sectionOf(policy, draft.target_type);
    const isVisitor = sender.caller === 'visitor';
    if (isVisitor) checkAuthor(form, draft.author);
    checkNamed(draft);
    checkLength(draft.content, content);
    const { target, refusal } = await this.targets.describe(policy, draft, inlineTargetOf(body, sender));
    if (refusal) throw refused(refusal);
    await this.checkBan(draft);
    await this.checkParent(draft, sender);
    if (draft.must_be_unique && (await this.duplicates.existsFor(draft))) throw retry('duplicate');
    const wait = await this.coordination.take(allowancesOf(draft, policy.rate_limit));
    if (wait > 0) throw rateLimited('comments from this author', wait);
    try {
      return {
        target,
        failedFields: isVisitor ? await this.formCheck.pass(form, draft, body.form ?? {}) : [],
      };
    } catch (error) {
      await this.withdraw(draft, sender);
      throw error;
    }
  }

  /** Only stored comments count against the rate limit. */
  withdraw(draft: Draft, sender: Sender): Promise<void> {
    return this.coordination.giveBack(allowancesOf(draft, sender.site.policy.rate_limit));
  }

  private async checkBan({ site, author_id, author, created_at }: Draft): Promise<void> {
    const ban = await this.bans.find(site, { user_id: author_id, ...author }, created_at);
    if (ban) throw banned(ban);
  }

  private async checkParent(
    { site, parent_id, target_type, target_id }: Draft,
    sender: Sender,
  ): Promise<void> {
    if (parent_id === null) return;
    const parent = await this.comments.find(site, parent_id);
    const isOnTarget = parent?.target_type === target_type && parent.target_id === target_id;
    if (isOnTarget && (sender.caller !== 'visitor' || parent.status === 'visible')) return;
    throw invalid([{ pointer: '/parent_id', detail: 'is not a comment on this target' }], 'unknown_parent');
  }
}

export function checkLength(content: string, limits: Section['content']): void {
  const detail = lengthFault(content, limits);
  if (detail) throw invalid([{ pointer: '/content', detail }]);
}

function checkNamed({ author_id, author }: Draft): void {
  if (author_id !== null || author.name !== null) return;
  throw invalid([{ pointer: '/author', detail: 'needs a name or an id' }]);
}
