import { PluginError } from '../plugin-error';
import { deadline, type Cancel } from './deadline';
import { MAX_ANSWER_LENGTH, type Reply, type Request } from './protocol';
import { describeThrown } from './thrown';

/** One call of a plugin's method, from the queue to its answer. */
export class Call {
  private wasDelivered = false;
  private stopClock: Cancel | undefined;

  constructor(
    readonly request: Request,
    readonly timeoutMs: number,
    private readonly promise: { resolve: (answer: unknown) => void; reject: (error: PluginError) => void },
  ) {}

  wait(limitMs: number, onLate: () => void): void {
    this.stopClock = deadline(limitMs, onLate);
  }

  /** Its own time runs from here, so that it does not pay for the calls ahead of it. */
  start(onLate: () => void): void {
    this.wasDelivered = true;
    this.stopClock?.();
    this.stopClock = deadline(this.timeoutMs, onLate);
  }

  settle(reply: Reply): void {
    this.stopClock?.();
    if (reply.type === 'threw') {
      const { kind, at } = describeThrown(reply.thrown);
      this.fail(`threw ${kind}`, at);
    } else if (reply.json === undefined) this.promise.resolve(undefined);
    else if (reply.json.length <= MAX_ANSWER_LENGTH) this.promise.resolve(JSON.parse(reply.json));
    else this.fail(`gave an answer of more than ${MAX_ANSWER_LENGTH.toLocaleString('en')} characters`);
  }

  fail(what: string, at?: string): void {
    this.stopClock?.();
    const { wasDelivered, request } = this;
    this.promise.reject(new PluginError(`The plugin's ${request.method} ${what}.`, { wasDelivered, at }));
  }
}
