import { backoffMs, pause } from '@moderato/concurrency';
import { messageOf, UserError } from '@moderato/settings';
import { oneLine } from '@moderato/text';
import { Agent } from 'undici';
import { type Answer, errorOf } from './answers';
import { type Call, exchange } from './exchange';
import { Slots } from './slots';

export interface InstanceSettings {
  url: string;
  key: string;
  concurrency: number;
  /** How long an instance that has answered before may be away. */
  outageMs: number;
  /** Stops new requests. Those under way finish, so that their rows are counted. */
  signal: AbortSignal;
  onNotice: (message: string) => void;
}

const FIRST_CONTACT_MS = 500;

/** A running instance, reached with a limited number of requests and patience for short outages. */
export class Instance {
  readonly slots: Slots;
  private readonly agent = new Agent({ connectTimeout: 5000, headersTimeout: 20_000, bodyTimeout: 20_000 });
  private hasAnswered = false;
  private lastServedAt = 0;

  constructor(private readonly settings: InstanceSettings) {
    this.slots = new Slots(settings.concurrency);
  }

  /** A request keeps its slot through an outage: sending more rows would only add to the trouble. */
  send(call: Call): Promise<Answer> {
    return this.slots.run(() => this.sendUntilServed(call));
  }

  close(): Promise<void> {
    return this.agent.destroy();
  }

  private async sendUntilServed(call: Call): Promise<Answer> {
    const { url, outageMs, signal, onNotice } = this.settings;
    const startedAt = Date.now();
    for (let failures = 0; ; failures++) {
      signal.throwIfAborted();
      const { answer, cause } = await this.attempt(call);
      if (answer && answer.status < 500) return answer;

      const patienceLeft = startedAt + (this.hasAnswered ? outageMs : FIRST_CONTACT_MS) - Date.now();
      if (patienceLeft <= 0) {
        // An error that spares the other rows is this row's own.
        if (answer?.status === 500 && this.lastServedAt >= startedAt) return answer;
        throw new UserError(
          this.hasAnswered ? `${url} is unavailable: ${cause}` : `Cannot reach ${url}: ${cause}`,
        );
      }
      if (this.hasAnswered) onNotice(`${url} is busy or away; trying again for up to ${outageMs / 1000} s.`);
      await pause(Math.min(answer?.retryAfterMs ?? backoffMs(failures), patienceLeft), signal);
    }
  }

  private async attempt(call: Call): Promise<{ answer?: Answer; cause: string }> {
    const headers = { ...call.headers, authorization: `Bearer ${this.settings.key}` };
    try {
      const answer = await exchange(this.settings.url, { ...call, headers }, this.agent);
      this.hasAnswered = true;
      if (answer.status < 500) this.lastServedAt = Date.now();
      return { answer, cause: errorOf(answer).detail };
    } catch (error) {
      return { cause: oneLine(messageOf(error)) };
    }
  }
}
