import { Problem } from '@moderato/http';
import { Injectable } from '@nestjs/common';
import { Turns } from '../backlog/turns';
import { Waves } from '../backlog/waves';
import { Participation } from '../commenters/participation';
import type { Sender } from '../commenters/sender';
import type { Comment, Draft } from '../comments/comment';
import { CommentStore } from '../comments/comment-store';
import { retry } from '../form/retry';
import { Outcomes } from '../verdicts/outcomes';
import { Admission, type Admitted } from './admission';
import { admittedComment, draftComment } from './draft';
import { isSameNewcomer } from './idempotency';
import { keyReused } from './refusals';
import type { NewComment } from './submission.dto';
import { submittedEvent } from './submitted-event';

interface Receipt {
  comment: Comment;
  /** The author's id, unless a stranger may have repeated their request. */
  ownerId: string | null;
  isNewcomer: boolean;
}

/** A comment's way from request to answer: admit it, store it with its event, wait for the verdict. */
@Injectable()
export class Submission {
  private readonly lastTries = new Map<string, Promise<Comment>>();

  constructor(
    private readonly participation: Participation,
    private readonly admission: Admission,
    private readonly comments: CommentStore,
    private readonly outcomes: Outcomes,
    private readonly turns: Turns,
    private readonly waves: Waves,
  ) {}

  async submit(body: NewComment, sender: Sender): Promise<Receipt> {
    const { isNewcomer, ...person } = this.participation.identify(body.author, sender);
    const draft = draftComment(body, person, sender, new Date());
    const stored = await this.afterEarlierTries(draft, () => this.store(draft, body, sender));
    const ownerId = isNewcomer && !isSameNewcomer(stored, draft) ? null : stored.author_id;
    return { comment: await this.outcomes.of(stored, sender), ownerId, isNewcomer };
  }

  /** Tries with one key take turns. Side by side they would use up a rate limit or a nonce, and be refused. */
  private async afterEarlierTries(
    { site, idempotency_key, newcomer_key }: Draft,
    store: () => Promise<Comment>,
  ): Promise<Comment> {
    if (idempotency_key === null) return store();
    const key = `${site} ${newcomer_key ?? idempotency_key}`;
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
      await this.turns.take(draft);
      if (sender.waitsForVerdict) await this.waves.join(draft.id);
      admitted = await this.admission.admit(draft, body, sender);
    } catch (refusal) {
      this.makeWay(draft);
      // A retry gets the first answer, whatever has come since: a ban, a limit, or the comment itself.
      const earlier = refusal instanceof Problem && (await this.findEarlier(draft));
      if (earlier) return earlier;
      throw refusal;
    }

    const comment = admittedComment(draft, admitted.parent);
    let isNew = false;
    try {
      isNew = await this.comments.insert(comment, submittedEvent(comment, sender, admitted));
    } finally {
      if (!isNew) {
        this.makeWay(draft);
        await this.admission.withdraw(draft, sender);
      }
    }
    const stored = isNew ? comment : await this.findEarlier(draft);
    if (stored) return stored;
    await this.admission.checkParent(draft, sender);
    throw draft.must_be_unique ? retry('duplicate') : new Error('A comment was neither stored nor found.');
  }

  /** For one that will get no verdict. */
  private makeWay({ id }: Draft): void {
    this.turns.end(id);
    this.waves.end([id]);
  }

  private async findEarlier(draft: Draft): Promise<Comment | undefined> {
    if (draft.idempotency_key === null) return undefined;
    const earlier = await this.comments.findByIdempotencyKey(draft);
    if (earlier?.request_hash && earlier.request_hash !== draft.request_hash) throw keyReused();
    return earlier;
  }
}
