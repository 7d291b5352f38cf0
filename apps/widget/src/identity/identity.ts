import { exchange, type Call } from '../api/exchange';
import { Failure, problemOf } from '../api/failure';
import type { Store } from '../storage/store';
import type { MemberToken } from './member-token';

/** Shared by the page's widgets: two first requests side by side would make a newcomer two people. */
let firstRequests: Promise<unknown> = Promise.resolve();

/** Sends requests as whoever reads the page: a member, a guest who has been here before, or a newcomer. */
export class Identity {
  constructor(
    readonly member: MemberToken,
    private readonly store: Store,
  ) {}

  get token(): string | undefined {
    return this.member.value ?? this.store.get('guest');
  }

  send(call: Call): Promise<unknown> {
    if (call.method === 'GET' || this.token) return this.sendNow(call);
    const sent = firstRequests.then(() => this.sendNow(call));
    firstRequests = sent.catch(() => undefined);
    return sent;
  }

  private async sendNow(call: Call): Promise<unknown> {
    const { token } = this;
    const isMember = this.member.value !== undefined;
    try {
      return this.keepToken(await exchange(call, token));
    } catch (error) {
      if (!token || !['token_expired', 'unauthorized'].includes(problemOf(error).code)) throw error;
      if (isMember) return this.sendRenewed(call, token);
      if (this.token === token) this.store.set('guest', undefined);
      return this.keepToken(await exchange(call, this.token));
    }
  }

  /** With no fresh token a member can still read, but nothing of theirs is sent as a guest's. */
  private async sendRenewed(call: Call, stale: string): Promise<unknown> {
    const isRead = call.method === 'GET';
    const fresh = await this.member.renew(stale, isRead);
    if (!fresh && !isRead) throw new Failure(401, { code: 'token_expired' });
    return exchange(call, fresh);
  }

  private keepToken(answer: unknown): unknown {
    const token = (answer as { commenter_token?: string } | undefined)?.commenter_token;
    if (token) this.store.set('guest', token);
    return answer;
  }
}
