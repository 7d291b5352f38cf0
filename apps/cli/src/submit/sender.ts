import { pause } from '@moderato/concurrency';
import { randomUUID } from 'node:crypto';
import { type Answer, resultOf } from './answers';
import { Instance, type InstanceSettings } from './instance';
import { Lanes } from './lanes';
import type { Result } from './outcome';
import type { Submission } from './submission';
import { VerdictWaiter } from './verdict-waiter';

export interface SenderSettings extends InstanceSettings {
  waitMs: number;
  /** Told of a fault that ends the run. It is expected to abort `signal`. */
  onFatal: (error: unknown) => void;
}

const MAX_BODY_BYTES = 65_536;
const RATE_LIMIT_PATIENCE_MS = 15 * 60_000;

/** Takes one row to its verdict. */
export class Sender {
  readonly instance: Instance;
  private readonly waiter: VerdictWaiter;
  private readonly authors = new Lanes();
  private readonly runId = randomUUID();
  private waitingRequests = 0;

  constructor(private readonly settings: SenderSettings) {
    this.instance = new Instance(settings);
    this.waiter = new VerdictWaiter(this.instance, settings);
  }

  /** Resolves to `undefined` if the run ended before the instance answered for this row. */
  async send(submission: Submission): Promise<Result | undefined> {
    const size = Buffer.byteLength(submission.body);
    if (size > MAX_BODY_BYTES) {
      const detail = `the request would be ${size} bytes; the limit is ${MAX_BODY_BYTES}`;
      return { kind: 'refused', error: { code: 'body_too_large', detail } };
    }
    let result: Result | undefined;
    try {
      // An author's rows keep their order, and only one of them at a time knocks on the rate limit.
      result = await this.authors.run(submission.author, () => this.postWithinRateLimit(submission));
      if (result.kind === 'stored') result.verdict = await this.waiter.settle(result.verdict);
    } catch (error) {
      this.settings.onFatal(error);
    }
    return result;
  }

  private async postWithinRateLimit(submission: Submission): Promise<Result> {
    const { url, signal, onNotice } = this.settings;
    const deadline = Date.now() + RATE_LIMIT_PATIENCE_MS;
    for (;;) {
      const answer = await this.post(submission);
      const result = resultOf(answer, url);
      const delay = answer.retryAfterMs ?? 1000;
      if (answer.status !== 429 || result.kind === 'stored' || Date.now() + delay > deadline) return result;
      onNotice('Some authors are over the rate limit; their rows wait while the others go on.');
      await pause(delay, signal);
    }
  }

  private async post({ line, body }: Submission): Promise<Answer> {
    // With verdicts stalled, each request would sit out the instance's own wait. One at a time still does,
    // to notice when they come again.
    const waits = !this.waiter.isStalled || this.waitingRequests === 0;
    const headers = {
      'content-type': 'application/json',
      'idempotency-key': `${this.runId}:${line}`,
      ...(waits ? {} : { prefer: 'respond-async' }),
    };
    if (waits) this.waitingRequests++;
    try {
      return await this.instance.send({ method: 'POST', path: '/api/v1/comments', headers, body });
    } finally {
      if (waits) this.waitingRequests--;
    }
  }
}
