import { within } from '@moderato/concurrency';
import { messageOf } from '@moderato/settings';
import type { ChildProcess } from 'node:child_process';
import type { Shape } from '../loading/shape';
import type { ModuleSettings } from '../settings';
import { deadline, type Cancel } from './deadline';
import { messageSchema, type Reply, type Request } from './protocol';
import { spawnThread } from './spawn-thread';
import { describeThrown, type Thrown } from './thrown';

/** How long past its time a thread may stay silent before it counts as stuck. */
const GRACE_MS = 1000;

export interface Ending {
  /** Completes "its thread …". */
  reason: string;
  at?: string;
  /** The message of an error in loading. The module has been told no secret by then. */
  loadError?: string;
}

interface Listener {
  onLoaded(shapes: Shape[]): void;
  onFree?(): void;
  onReply?(reply: Reply): void;
  onEnded(ending: Ending): void;
}

/** One module in one worker thread, which is ended as soon as it is stuck. */
export class Thread {
  hasLoaded = false;
  private hasEnded = false;
  private readonly child: ChildProcess;
  private readonly exited: Promise<unknown>;
  /** Set while the thread owes us a sign of life. */
  private stopWatching: Cancel | undefined;

  constructor(
    module: ModuleSettings,
    private readonly listener: Listener,
  ) {
    this.child = spawnThread(module);
    this.exited = new Promise((resolve) => this.child.once('exit', resolve));
    this.child.on('message', (message) => this.hear(message));
    this.child.on('error', (error) => this.end({ reason: `was out of reach (${messageOf(error)})` }));
    this.child.on('exit', (code, signal) => this.end({ reason: `crashed (${String(signal ?? code)})` }));
    this.watch(module.waitMs);
  }

  /** Whether it would start on a request at once. Earlier ones may still be waiting for their promises. */
  get isFree(): boolean {
    return !this.stopWatching;
  }

  send(id: number, request: Request, timeoutMs: number): void {
    this.child.send({ id, request });
    this.watch(timeoutMs + GRACE_MS);
  }

  /** Tells a promise that never settles, which harms nobody else, from a loop that never ends. */
  probe(): void {
    if (!this.isFree) return;
    this.child.send({});
    this.watch(GRACE_MS);
  }

  async stop(): Promise<void> {
    this.hasEnded = true;
    this.stopWatching?.();
    // A child that failed to start has no id, and must not be signalled.
    if (this.child.pid !== undefined && this.child.kill('SIGKILL')) await within(GRACE_MS, this.exited);
  }

  private watch(ms: number): void {
    this.stopWatching = deadline(ms, () => this.end({ reason: `was stuck for ${ms} ms` }));
  }

  private hear(raw: unknown): void {
    const message = messageSchema.safeParse(raw).data;
    if (!message || this.hasEnded) return;
    if ('id' in message) this.listener.onReply?.(message);
    else if (message.type === 'crashed') this.end(this.endingBy(message.thrown));
    else if (message.type === 'exited') this.end({ reason: `exited with code ${message.code}` });
    else {
      this.stopWatching?.();
      this.stopWatching = undefined;
      this.hasLoaded = true;
      if (message.type === 'loaded') this.listener.onLoaded(message.shapes);
      else this.listener.onFree?.();
    }
  }

  private endingBy(thrown: Thrown): Ending {
    if (thrown.code === 'ERR_WORKER_OUT_OF_MEMORY') return { reason: 'ran out of memory' };
    const { kind, at } = describeThrown(thrown);
    return {
      reason: `left ${kind} unhandled`,
      at,
      loadError: this.hasLoaded ? undefined : messageOf(thrown),
    };
  }

  private end(ending: Ending): void {
    if (this.hasEnded) return;
    void this.stop();
    this.listener.onEnded(ending);
  }
}
