import type { Problem } from '@moderato/http';
import { CONFIGURATION_LANE, EventServer } from '@moderato/messaging';
import type { Refusal } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import { Participation } from '../commenters/participation';
import type { Sender } from '../commenters/sender';
import type { Comment } from '../comments/comment';
import { banned, refused } from '../submission/refusals';
import { VerdictWaits } from './verdict-waits';

const BAN_CATCH_UP_MS = 1000;

/** How a request for a stored revision ends, be it a new comment or an edit. */
@Injectable()
export class Outcomes {
  constructor(
    private readonly waits: VerdictWaits,
    private readonly participation: Participation,
    private readonly events: EventServer,
  ) {}

  /** The comment with its verdict, if that comes in time. Throws if the verdict is a refusal. */
  async of(stored: Comment, sender: Sender): Promise<Comment> {
    const isAwaited = sender.waitsForVerdict && stored.status === 'pending';
    const comment = isAwaited ? await this.waits.waitFor(stored, sender.commenter?.id) : stored;
    if (comment.status !== 'rejected' || !comment.refusal) return comment;
    throw await this.problemOf(comment, comment.refusal, sender);
  }

  private async problemOf(comment: Comment, refusal: Refusal, { site }: Sender): Promise<Problem> {
    const members = { comment_id: comment.id };
    if (refusal.code !== 'banned') return refused(refusal, members);
    // The decision service heard of the ban before we did.
    await this.events.catchUp(CONFIGURATION_LANE, BAN_CATCH_UP_MS);
    const ban = await this.participation.findBan(site, comment, comment.edited_at ?? comment.created_at);
    return ban && !ban.shadow ? banned(ban, members) : refused(refusal, members);
  }
}
