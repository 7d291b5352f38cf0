import { BanList } from '@moderato/ban-list';
import { Problem } from '@moderato/http';
import { CONFIGURATION_LANE, EventServer } from '@moderato/messaging';
import type { Refusal } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import type { Comment, Draft } from '../comments/comment';
import { CommentStore } from '../comments/comment-store';
import { retry } from '../form/retry';
import { renderComment } from '../markdown/render';
import { VerdictWaits } from '../verdicts/verdict-waits';
import { Admission, type Admitted } from './admission';
import { draftComment } from './draft';
import { banned, keyReused, refused } from './refusals';
import type { Sender } from './sender';
import type { NewComment } from './submission.dto';
import { submittedEvent } from './submitted-event';

const BAN_CATCH_UP_MS = 1000;

/** A comment's way from request to answer: admit it, store it with its event, wait for the verdict. */
@Injectable()
export class Submission {
  private readonly lastTries = new Map<string, Promise<Comment>>();

  constructor(
    private readonly admission: Admission,
    private readonly comments: CommentStore,
    private readonly verdicts: VerdictWaits,
    private readonly bans: BanList,
    private readonly events: EventServer,
  ) {}

  async submit(body: NewComment, sender: Sender, { wait }: { wait: boolean }): Promise<Comment> {
    const draft = draftComment(body, sender, new Date());
    const stored = await this.afterEarlierTries(draft, () => this.store(draft, body, sender));
    const comment = wait && stored.status === 'pending' ? await this.verdicts.waitFor(stored) : stored;
    if (comment.status === 'rejected' && comment.refusal)
      throw await this.problemOf(comment, comment.refusal);
    return comment;
  }

  /** Tries with one key take turns. Side by side they would use up a rate limit or a nonce, and be refused. */
  private async afterEarlierTries(
    { site, idempotency_key }: Draft,
    store: () => Promise<Comment>,
  ): Promise<Comment> {
    if (idempotency_key === null) return store();
    const key = `${site} ${idempotency_key}`;
    const storing = this.lastTries.get(key)?.then(store, store) ?? store();
    this.lastTries.set(key, storing);
    try {
      return await storing;
    } finally {
      if (this.lastTries.get(key) === storing) this.lastTries.delete(key);
    }
  }

  /** Returns the new comment or, for a retry, the one that the first try stored. */
  private async store(draft: Draft, body: NewComment, sender: Sender): Promise<Comment> {
    let admitted: Admitted;
    try {
      admitted = await this.admission.admit(draft, body, sender);
    } catch (refusal) {
      // A retry gets the first answer, whatever has come since: a ban, a limit, or the comment itself.
      const earlier = refusal instanceof Problem && (await this.findEarlier(draft));
      if (earlier) return earlier;
      throw refusal;
    }

    const comment = { ...draft, content_html: renderComment(draft.content) };
    let isNew = false;
    try {
      isNew = await this.comments.insert(comment, submittedEvent(comment, sender.site, admitted));
    } finally {
      if (!isNew) await this.admission.withdraw(draft, sender);
    }
    const stored = isNew ? comment : await this.findEarlier(draft);
    if (stored) return stored;
    throw draft.must_be_unique ? retry('duplicate') : new Error('A comment was neither stored nor found.');
  }

  private async findEarlier({ site, idempotency_key, request_hash }: Draft): Promise<Comment | undefined> {
    if (idempotency_key === null) return undefined;
    const earlier = await this.comments.findByIdempotencyKey(site, idempotency_key);
    if (earlier && earlier.request_hash !== request_hash) throw keyReused();
    return earlier;
  }

  private async problemOf(comment: Comment, refusal: Refusal): Promise<Problem> {
    const members = { comment_id: comment.id };
    if (refusal.code !== 'banned') return refused(refusal, members);
    // The decision service heard of the ban before we did.
    await this.events.catchUp(CONFIGURATION_LANE, BAN_CATCH_UP_MS);
    const ban = await this.bans.find(
      comment.site,
      { user_id: comment.author_id, ...comment.author },
      comment.created_at,
    );
    return ban ? banned(ban, members) : refused(refusal, members);
  }
}
