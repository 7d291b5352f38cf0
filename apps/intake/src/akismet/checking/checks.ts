import { Coordination } from '@moderato/coordination';
import { Problem } from '@moderato/http';
import { Injectable } from '@nestjs/common';
import { Turns } from '../../backlog/turns';
import { allowancesOf } from '../../commenters/allowances';
import { Participation } from '../../commenters/participation';
import { given } from '../../commenters/person';
import type { Comment } from '../../comments/comment';
import { CommentStore } from '../../comments/comment-store';
import { isWebAddress } from '../../comments/web-address';
import { submittedEvent } from '../../submission/submitted-event';
import { withDefaults } from '../../targets/target';
import { TARGET_URL_MAX } from '../../targets/target.dto';
import { VerdictWaits } from '../../verdicts/verdict-waits';
import { verdict, verdictOn, type Answer } from '../protocol/answers';
import { isOn, type Call } from '../protocol/call';
import type { Fields } from '../protocol/fields';
import { checkedComment } from './checked-comment';
import { foregoneVerdict } from './foregone-verdicts';

const RECHECK_AGE_MS = 5 * 60_000;
/** Left for a last look at the row, when no verdict was heard. */
const LAST_LOOK_MS = 50;

/** `comment-check`. The site has admitted the comment already, so only bans and floods are turned away here. */
@Injectable()
export class Checks {
  constructor(
    private readonly participation: Participation,
    private readonly coordination: Coordination,
    private readonly comments: CommentStore,
    private readonly waits: VerdictWaits,
    private readonly turns: Turns,
  ) {}

  async check(call: Call): Promise<Answer> {
    const foregone = foregoneVerdict(call.field);
    if (foregone) return foregone;

    const comment = checkedComment(call, new Date());
    const ban = await this.participation.findBan(call.site, comment, comment.created_at);
    if (ban && !ban.shadow) return verdict('rejected', { discard: true, help: 'The author is banned.' });

    const stored = await this.storeUnlessFlooding(comment, call);
    // Not an error, on which many sites publish: flooding would then be the way past us.
    if (!stored) return verdict('spam', { help: 'Too many comments from this author.' });
    if (ban) return { ...verdict('spam'), commentId: stored.id };
    if (stored.status !== 'pending') return verdictOn(stored);
    const waitMs = Math.max(0, call.deadline - performance.now() - LAST_LOOK_MS);
    return verdictOn(await this.waits.waitFor(stored, undefined, waitMs));
  }

  /** Returns the new comment, or the one that an earlier call with the same fields stored. */
  async store(comment: Comment, { site, field, traceparent }: Call): Promise<Comment> {
    const url = field('permalink')?.trim() ?? '';
    const target = url.length <= TARGET_URL_MAX && isWebAddress(url) ? withDefaults({ url }) : undefined;
    const event = submittedEvent(comment, { site, traceparent }, { target, failedFields: [] });
    let isNew = false;
    try {
      await this.turns.take(comment);
      isNew = await this.comments.insert(comment, event);
    } catch (error) {
      // An overload turns away only what is new. A site never repeats a feedback, so that would be lost.
      const earlier = error instanceof Problem && (await this.comments.findByIdempotencyKey(comment));
      if (earlier) return earlier;
      throw error;
    } finally {
      if (!isNew) this.turns.end(comment.id);
    }
    if (isNew) return comment;
    const earlier = await this.comments.findByIdempotencyKey(comment);
    if (!earlier) throw new Error('A comment was neither stored nor found.');
    return earlier;
  }

  private async storeUnlessFlooding(comment: Comment, call: Call): Promise<Comment | undefined> {
    const isCounted =
      !isRecheck(call.field, comment.created_at) && !isOn(call.field, 'is_test') && isSomebody(comment);
    const allowances = isCounted ? allowancesOf('comments', call.site, comment) : [];
    if ((await this.coordination.take(allowances)) > 0) return this.comments.findByIdempotencyKey(comment);

    let stored: Comment | undefined;
    try {
      stored = await this.store(comment, call);
      return stored;
    } finally {
      if (stored !== comment) await this.coordination.giveBack(allowances);
    }
  }
}

/** A site may go through its whole queue at once. A date without a zone, as WordPress has them, is UTC. */
function isRecheck(field: Fields, now: Date): boolean {
  const date =
    field('comment_date_gmt')
      ?.trim()
      .replace(/^(\S+)[ T]([\d:.]+)$/, '$1T$2Z') ?? '';
  return given(field('recheck_reason')) !== null || now.getTime() - Date.parse(date) > RECHECK_AGE_MS;
}

/** All who give no id, address or name would share one count. */
function isSomebody({ author_id, author }: Comment): boolean {
  return (author_id ?? author.ip ?? author.email ?? author.name) !== null;
}
