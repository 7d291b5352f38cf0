import { within } from '@moderato/concurrency';
import { messageOf } from '@moderato/settings';
import { Worker } from 'node:worker_threads';
import { MEMBERS, type Shape } from '../loading/shape';
import type { ModuleSettings } from '../settings';
import { deadline, type Cancel } from './deadline';
import { MAX_ANSWER_LENGTH, messageSchema, THREAD_SOURCE, type Reply, type Request } from './protocol';
import { describeThrown } from './thrown';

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
  private readonly worker: Worker;
  /** Set while the thread owes us a sign of life. */
  private stopWatching: Cancel | undefined;

  constructor(
    { specifier, memoryMb, waitMs }: ModuleSettings,
    private readonly listener: Listener,
  ) {
    this.worker = new Worker(THREAD_SOURCE, {
      eval: true,
      execArgv: [],
      workerData: { specifier, members: MEMBERS, maxLength: MAX_ANSWER_LENGTH },
      resourceLimits: { maxOldGenerationSizeMb: memoryMb },
    });
    this.worker.on('message', (message) => this.hear(message));
    this.worker.on('error', (error) => this.end(this.endingBy(error)));
    this.worker.on('exit', (code) => this.end({ reason: `exited with code ${code}` }));
    // After the listeners, since one for messages would undo it.
    this.worker.unref();
    this.watch(waitMs);
  }

  /** Whether it would start on a request at once. Earlier ones may still be waiting for their promises. */
  get isFree(): boolean {
    return !this.stopWatching;
  }

  send(id: number, request: Request, timeoutMs: number): void {
    this.worker.postMessage({ id, request });
    this.watch(timeoutMs + GRACE_MS);
  }

  /** Tells a promise that never settles, which harms nobody else, from a loop that never ends. */
  probe(): void {
    if (!this.isFree) return;
    this.worker.postMessage({});
    this.watch(GRACE_MS);
  }

  async stop(): Promise<void> {
    this.hasEnded = true;
    this.stopWatching?.();
    // A thread that is blocked in native code ends only when that returns.
    await within(GRACE_MS, this.worker.terminate());
  }

  private watch(ms: number): void {
    this.stopWatching = deadline(ms, () => this.end({ reason: `was stuck for ${ms} ms` }));
  }

  private hear(raw: unknown): void {
    const message = messageSchema.safeParse(raw).data;
    if (!message || this.hasEnded) return;
    if ('id' in message) return this.listener.onReply?.(message);
    this.stopWatching?.();
    this.stopWatching = undefined;
    if (message.type === 'free') return this.listener.onFree?.();
    this.hasLoaded = true;
    this.listener.onLoaded(message.shapes);
  }

  private endingBy(error: unknown): Ending {
    const { code } = (error ?? {}) as NodeJS.ErrnoException;
    if (code === 'ERR_WORKER_OUT_OF_MEMORY') return { reason: 'ran out of memory' };
    const { kind, at } = describeThrown(error);
    return { reason: `left ${kind} unhandled`, at, loadError: this.hasLoaded ? undefined : messageOf(error) };
  }

  private end(ending: Ending): void {
    if (this.hasEnded) return;
    void this.stop();
    this.listener.onEnded(ending);
  }
}
