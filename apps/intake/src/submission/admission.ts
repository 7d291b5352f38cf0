import { Coordination } from '@moderato/coordination';
import { invalid } from '@moderato/http';
import { isMember, lengthFault, sectionOf, type Section } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import { allowancesOf } from '../commenters/allowances';
import { Participation } from '../commenters/participation';
import { isSignedIn, type Sender } from '../commenters/sender';
import type { Comment, Draft } from '../comments/comment';
import { CommentStore } from '../comments/comment-store';
import { statusSeenBy } from '../comments/visibility';
import { Duplicates } from '../duplicates/duplicates';
import { FormCheck } from '../form/form-check';
import { retry } from '../form/retry';
import { checkAuthor } from '../form/steps';
import type { Description } from '../targets/target';
import { givenFields } from '../targets/target.dto';
import { Targets } from '../targets/targets';
import { refused, unknownParent } from './refusals';
import type { NewComment, PreviewedComment } from './submission.dto';

/** What admitting a comment found out. */
export interface Admitted {
  target: Description | undefined;
  parent: Comment | undefined;
  failedFields: string[];
}

/** What a comment must pass before it is stored. */
@Injectable()
export class Admission {
  constructor(
    private readonly targets: Targets,
    private readonly participation: Participation,
    private readonly comments: CommentStore,
    private readonly duplicates: Duplicates,
    private readonly coordination: Coordination,
    private readonly formCheck: FormCheck,
  ) {}

  /** Throws the first refusal. The challenge comes last, so that no other refusal costs a visitor the nonce. */
  async admit(draft: Draft, body: NewComment, sender: Sender): Promise<Admitted> {
    const { site } = sender;
    const { content, form } = sectionOf(site.policy, draft.target_type);
    const isGuest = sender.caller === 'visitor' && !isSignedIn(sender);
    if (isGuest) checkAuthor(form, draft.author);
    checkNamed(draft);
    checkLength(draft.content, content);
    const { target, refusal } = await this.targets.describe(site.policy, draft, inlineTargetOf(body, sender));
    if (refusal) throw refused(refusal);
    await this.participation.checkBan(site, draft, draft.created_at);
    const parent = await this.checkParent(draft, sender);
    if (draft.must_be_unique && (await this.duplicates.existsFor(draft))) throw retry('duplicate');
    const failedFields = await this.participation.limited('comments', site, draft, async () =>
      isGuest ? this.formCheck.pass(form, draft, body.form ?? {}) : [],
    );
    return { target, parent, failedFields };
  }

  /** Only stored comments count against the rate limit. */
  withdraw(draft: Draft, { site }: Sender): Promise<void> {
    return this.coordination.giveBack(allowancesOf('comments', site, draft));
  }

  async checkParent(draft: Draft, { caller }: Sender): Promise<Comment | undefined> {
    if (draft.parent_id === null) return undefined;
    const parent = await this.comments.find(draft.site, draft.parent_id);
    if (parent?.target_type !== draft.target_type || parent.target_id !== draft.target_id)
      throw unknownParent();
    const status = statusSeenBy(draft.author_id, parent);
    if (caller === 'visitor' ? status !== 'visible' : status === 'deleted') throw unknownParent();
    return parent;
  }
}

export function checkLength(content: string, limits: Section['content']): void {
  const detail = lengthFault(content, limits);
  if (detail) throw invalid([{ pointer: '/content', detail }]);
}

export function inlineTargetOf(
  { target }: PreviewedComment,
  { caller }: Sender,
): Partial<Description> | undefined {
  if (!target) return undefined;
  if (caller === 'visitor') throw invalid([{ pointer: '/target', detail: "needs the site's key" }]);
  return givenFields(target);
}

function checkNamed({ author_id, author }: Draft): void {
  if (isMember(author_id) || author.name !== null) return;
  throw invalid([{ pointer: '/author', detail: 'needs a name or an id' }]);
}
