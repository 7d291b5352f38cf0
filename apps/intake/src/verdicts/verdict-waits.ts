import { within } from '@moderato/concurrency';
import { Coordination } from '@moderato/coordination';
import { Environment } from '@moderato/settings';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { EventEmitter } from 'node:events';
import type { Comment, Standing } from '../comments/comment';
import { CommentStore } from '../comments/comment-store';

const CHANNEL = 'verdicts';
const PURGES_CHANNEL = 'purges';

/** It holds no text, so that none passes through Redis or stays in memory. */
interface Announcement {
  id: string;
  revision: number;
  /** Null when the text has changed too, so that only the row has the answer. */
  standing: (Standing & Pick<Comment, 'author_points'>) | null;
}

/** Wakes the request that waits for a verdict, in this instance or in another. */
@Injectable()
export class VerdictWaits {
  private readonly waitMs: number;
  private readonly waiting = new EventEmitter<Record<string, [Announcement]>>().setMaxListeners(0);
  /** A verdict can come between reading a comment and starting to wait for it. */
  private readonly unclaimed = new LRUCache<string, Announcement>({ max: 5000 });
  private readonly listeners: ((ids: string[]) => void)[] = [];

  constructor(
    environment: Environment,
    private readonly coordination: Coordination,
    private readonly comments: CommentStore,
  ) {
    this.waitMs = environment.integer('MODERATO_VERDICT_WAIT_MS', { min: 0, max: 20_000 }) ?? 2000;
    coordination.listen(CHANNEL, (message) => this.wake(JSON.parse(message) as Announcement[]));
    coordination.listen(PURGES_CHANNEL, (message) => this.drop(JSON.parse(message) as string[]));
  }

  /** The comment with its verdict, or still pending when the time is up. */
  async waitFor(comment: Comment, readerId: string | undefined, waitMs = this.waitMs): Promise<Comment> {
    const key = keyOf(comment);
    let onVerdict!: (announcement: Announcement) => void;
    const verdict = new Promise<Announcement>((resolve) => this.waiting.once(key, (onVerdict = resolve)));
    const early = this.unclaimed.get(comment.id);
    const heard = early?.revision === comment.revision ? early : await within(waitMs, verdict);
    this.waiting.off(key, onVerdict);
    if (heard?.standing) return { ...comment, ...heard.standing };
    // The masked text is in the row, and so is a verdict whose broadcast was lost. The comment is stored, so
    // even a failed look is no reason for an error.
    return (await this.comments.find(comment.site, comment.id, readerId).catch(() => undefined)) ?? comment;
  }

  onVerdicts(listener: (ids: string[]) => void): void {
    this.listeners.push(listener);
  }

  announce(announcements: Announcement[]): void {
    const elsewhere = this.wake(announcements);
    if (elsewhere.length > 0) this.coordination.broadcast(CHANNEL, JSON.stringify(elsewhere));
  }

  forget(ids: string[]): void {
    this.drop(ids);
    this.coordination.broadcast(PURGES_CHANNEL, JSON.stringify(ids));
  }

  private drop(ids: string[]): void {
    for (const id of ids) this.unclaimed.delete(id);
  }

  /** Returns those that nobody here was waiting for. */
  private wake(announcements: Announcement[]): Announcement[] {
    for (const listener of this.listeners) listener(announcements.map(({ id }) => id));
    const unclaimed = announcements.filter((news) => !this.waiting.emit(keyOf(news), news));
    for (const news of unclaimed) this.unclaimed.set(news.id, news);
    return unclaimed;
  }
}

function keyOf({ id, revision }: Pick<Standing, 'id' | 'revision'>): string {
  return `${id} ${revision}`;
}
