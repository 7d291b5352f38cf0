import { pause } from '@moderato/concurrency';
import { createHash } from 'node:crypto';
import type { DemoClient } from './demo-client';
import type { Sample } from './sample';

const VERDICT_CHECKS = 240;
const VERDICT_CHECK_MS = 250;

interface Sent {
  id: string;
  status: string;
}

/** Acts samples out: the site's server speaks for its users, and a moderator rules. Each step is safe to repeat. */
export class Performance {
  constructor(
    private readonly site: DemoClient,
    private readonly moderator: DemoClient,
  ) {}

  /** In order, since a verdict depends on the comments before it. */
  async play(samples: Sample[], parent_id?: string): Promise<void> {
    for (const sample of samples) {
      const id = await this.submit(sample, parent_id);
      if (id === undefined) continue;
      await this.respond(id, sample);
      await this.play(sample.replies ?? [], id);
      if (sample.ruling) await this.moderator.attempt('PATCH', `admin/comments/${id}/status`, sample.ruling);
      if (sample.ban) await this.ban(id, sample.by, sample.ban);
    }
  }

  private async submit({ by, as, on = '1', text }: Sample, parent_id?: string): Promise<string | undefined> {
    const author = as === 'guest' ? { name: by } : { id: by, name: by, role: as };
    const comment = { target_type: 'article', target_id: on, parent_id, content: text, author };
    const key = createHash('sha256').update(JSON.stringify(comment)).digest('hex');
    let sent = await this.site.attempt<Sent>('POST', 'comments', comment, { 'idempotency-key': key });
    for (let check = 0; sent?.status === 'pending' && check < VERDICT_CHECKS; check++) {
      await pause(VERDICT_CHECK_MS);
      sent = await this.site.call<Sent>('GET', `comments/${sent.id}`);
    }
    return sent?.id;
  }

  private async respond(id: string, { reactions = {}, reports = [] }: Sample): Promise<void> {
    const asReader = (route: string) => (body: object, at: number) =>
      this.site.attempt('POST', `comments/${id}/${route}?user_id=reader${at + 1}`, body);
    const types = Object.entries(reactions).flatMap(([type, count]) => Array<object>(count).fill({ type }));
    await Promise.all(types.map(asReader('react')));
    await Promise.all(reports.map((reason) => ({ reason })).map(asReader('report')));
  }

  private async ban(comment_id: string, user_id: string, ban: NonNullable<Sample['ban']>): Promise<void> {
    const { appeal: message, ...terms } = ban;
    const earlier = `admin/comments/bans?state=all&user_id=${user_id}`;
    const { total } = await this.moderator.call<{ total: number }>('GET', earlier);
    if (total === 0)
      await this.moderator.call('POST', 'admin/comments/ban', { user_id, comment_id, ...terms });
    if (message)
      await this.site.attempt('POST', 'comments/unban-request', { message, author: { id: user_id } });
  }
}
