import { within } from '@moderato/concurrency';
import { Coordination } from '@moderato/coordination';
import { Environment } from '@moderato/settings';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { EventEmitter } from 'node:events';
import type { Comment, Standing } from '../comments/comment';
import { CommentStore } from '../comments/comment-store';

const CHANNEL = 'verdicts';

/** Wakes the request that waits for a verdict, in this instance or in another. */
@Injectable()
export class VerdictWaits {
  private readonly waitMs: number;
  private readonly waiting = new EventEmitter<Record<string, [Standing]>>().setMaxListeners(0);
  /** A verdict can come between reading a comment and starting to wait for it. */
  private readonly unclaimed = new LRUCache<string, Standing>({ max: 5000 });

  constructor(
    environment: Environment,
    private readonly coordination: Coordination,
    private readonly comments: CommentStore,
  ) {
    this.waitMs = environment.integer('MODERATO_VERDICT_WAIT_MS', { min: 0, max: 20_000 }) ?? 2000;
    coordination.listen(CHANNEL, (message) => this.wake(JSON.parse(message) as Standing[]));
  }

  /** The comment with its verdict, or still pending when the time is up. */
  async waitFor(comment: Comment): Promise<Comment> {
    let onVerdict!: (standing: Standing) => void;
    const verdict = new Promise<Standing>((resolve) => this.waiting.once(comment.id, (onVerdict = resolve)));
    const standing = this.unclaimed.get(comment.id) ?? (await within(this.waitMs, verdict));
    this.waiting.off(comment.id, onVerdict);
    if (standing) return { ...comment, ...standing };
    // A broadcast can be lost. The comment is stored, so even a failed look is no reason for an error.
    return (await this.comments.find(comment.site, comment.id).catch(() => undefined)) ?? comment;
  }

  announce(standings: Standing[]): void {
    const elsewhere = this.wake(standings);
    if (elsewhere.length > 0) this.coordination.broadcast(CHANNEL, JSON.stringify(elsewhere));
  }

  /** Returns those that nobody here was waiting for. */
  private wake(standings: Standing[]): Standing[] {
    const unclaimed = standings.filter((standing) => !this.waiting.emit(standing.id, standing));
    for (const standing of unclaimed) this.unclaimed.set(standing.id, standing);
    return unclaimed;
  }
}
