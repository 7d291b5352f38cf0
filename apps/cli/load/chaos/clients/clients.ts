import { pause } from '@moderato/concurrency';
import type { Dice } from '../dice';
import type { Api } from '../rig/api';
import { addressOf, STORIES, type ClientRecord, type Story } from './record';

export const HELD_WORD = 'quarantine';
const TARGET = { target_type: 'article', target_id: '1' };
const PER_SECOND = 20;
/** Beyond this many unfinished stories, the writers wait for the outage to end. */
const MAX_OPEN = 400;
const READ_EVERY_MS = 100;
const ODDS: Story[] = ['plain', 'plain', 'plain', 'plain', 'held', 'approved', 'hidden', 'edited'];

interface Callers {
  server: Api;
  moderator: Api;
}

/** A site's server, its moderator and a reader. They retry as real ones would, and write down what they are told. */
export class Clients {
  private isRunning = true;
  private readonly open = new Set<Promise<void>>();
  private readonly failures: unknown[] = [];
  private readonly loops: Promise<unknown>;

  constructor(
    private readonly callers: Callers,
    private readonly record: ClientRecord,
    private readonly dice: Dice,
  ) {
    this.loops = Promise.all([this.write(), this.read()]);
  }

  /** Lets every story that has begun come to its end. */
  async stop(): Promise<void> {
    this.isRunning = false;
    await this.loops;
    await Promise.all(this.open);
    if (this.failures.length > 0) throw this.failures[0];
  }

  private async write(): Promise<void> {
    for (let n = 0; this.isRunning;) {
      await pause(1000 / PER_SECOND);
      if (this.open.size >= MAX_OPEN) continue;
      const story: Promise<void> = this.play(`reader${n++}`, this.dice.pick(ODDS), this.dice.below(4) === 0)
        .catch((error: unknown) => void this.failures.push(error))
        .finally(() => this.open.delete(story));
      this.open.add(story);
    }
  }

  private async play(author: string, story: Story, isAsync: boolean): Promise<void> {
    const { server, moderator } = this.callers;
    const content = `A remark by ${author}${STORIES[story].isHeld ? `, for ${HELD_WORD}` : ''}.`;
    const { id } = await server.insist<{ id: string }>('comments', {
      body: { ...TARGET, content, author: { id: author, name: author, email: addressOf(author) } },
      headers: { 'idempotency-key': author, ...(isAsync && { prefer: 'respond-async' }) },
    });
    this.record.sent.push({ author, story, id });

    if (story === 'approved' || story === 'hidden') {
      const ruling = { status: STORIES[story].status, reason: 'As the rules say.', revision: 1 };
      await moderator.insist(`admin/comments/${id}/status`, { method: 'PATCH', body: ruling });
    } else if (story === 'edited') {
      const edit = { content: `An edit by ${author}, for ${HELD_WORD}.` };
      await server.insist(`comments/${id}?user_id=${author}`, { method: 'PUT', body: edit });
    }
  }

  private async read(): Promise<void> {
    const query = new URLSearchParams({ ...TARGET, order: 'newest', page_size: '100' });
    const seen = new Set<string>();
    while (this.isRunning) {
      await pause(READ_EVERY_MS);
      const { items = [] } = await this.callers.server
        .send(`comments?${query.toString()}`)
        .then((answer) => answer.json() as Promise<{ items?: { id: string; content: string }[] }>)
        .catch(() => ({ items: [] }));
      for (const { id, content } of items) {
        if (!seen.has(id + content)) this.record.listed.push({ id, content, at: Date.now() });
        seen.add(id + content);
      }
    }
  }
}
