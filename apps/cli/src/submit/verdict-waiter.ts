import { backoffMs, pause } from '@moderato/concurrency';
import { verdictOf } from './answers';
import type { Instance, InstanceSettings } from './instance';
import type { Verdict } from './outcome';

type Settings = Pick<InstanceSettings, 'signal' | 'onNotice'> & { waitMs: number };

/** Waits for pending comments. Once a whole wait has passed with no verdict for anyone, nobody waits. */
export class VerdictWaiter {
  private stalled = false;
  private verdictsSeen = 0;

  constructor(
    private readonly instance: Instance,
    private readonly settings: Settings,
  ) {}

  get isStalled(): boolean {
    return this.stalled;
  }

  async settle(verdict: Verdict): Promise<Verdict> {
    const settled = verdict.status === 'pending' ? await this.poll(verdict) : verdict;
    // A rejection may come from intake alone, so it does not show that scoring works.
    if (settled.status !== 'pending' && settled.status !== 'rejected') {
      this.verdictsSeen++;
      this.stalled = false;
    }
    return settled;
  }

  private async poll(pending: Verdict): Promise<Verdict> {
    const { waitMs, signal, onNotice } = this.settings;
    const path = `/api/v1/comments/${encodeURIComponent(pending.id)}`;
    const deadline = Date.now() + waitMs;
    const seenBefore = this.verdictsSeen;

    for (let polls = 0; !this.stalled && Date.now() < deadline; polls++) {
      await pause(Math.min(backoffMs(polls, { firstMs: 200, maxMs: 5000 }), deadline - Date.now()), signal);
      const verdict = verdictOf(await this.instance.send({ method: 'GET', path }));
      if (verdict && verdict.status !== 'pending') return verdict;
    }
    if (this.verdictsSeen === seenBefore) {
      this.stalled = true;
      onNotice(`No verdict came within ${waitMs / 1000} s; rows count as pending until verdicts come again.`);
    }
    return pending;
  }
}
