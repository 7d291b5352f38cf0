import type { Logger } from '@moderato/observability';
import type { ModuleSettings } from '../settings';
import { Call } from './call';
import type { Request } from './protocol';
import { Thread, type Ending } from './thread';

/**
 * Runs one module's calls, on a thread that starts with the first and is replaced when it ends. Calls overlap
 * while they await, but each is handed over only when the thread is free: a crash spares those still queued.
 */
export class Runner {
  private readonly queued = new Set<Call>();
  private readonly running = new Map<number, Call>();
  private thread: Thread | undefined;
  private lastId = 0;
  private isClosed = false;

  constructor(
    private readonly module: ModuleSettings,
    private readonly logger: Logger,
  ) {}

  run(request: Request, timeoutMs: number): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const call = new Call(request, timeoutMs, { resolve, reject });
      call.wait(this.module.waitMs, () => {
        this.queued.delete(call);
        call.fail(`did not get its turn within ${this.module.waitMs} ms`);
      });
      this.queued.add(call);
      this.advance();
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.advance();
    failAll(this.running, 'was cut short, as the service is stopping');
    await this.thread?.stop();
  }

  private advance(): void {
    if (this.isClosed) failAll(this.queued, 'was not called, as the service is stopping');
    const [call] = this.queued;
    if (!call) return;
    const thread = (this.thread ??= this.startThread());
    if (!thread.isFree) return;
    const id = ++this.lastId;
    this.queued.delete(call);
    this.running.set(id, call);
    call.start(() => {
      this.take(id)?.fail(`did not answer within ${call.timeoutMs} ms`);
      thread.probe();
    });
    thread.send(id, call.request, call.timeoutMs);
  }

  private take(id: number): Call | undefined {
    const call = this.running.get(id);
    this.running.delete(id);
    return call;
  }

  private startThread(): Thread {
    return new Thread(this.module, {
      onLoaded: () => this.advance(),
      onFree: () => this.advance(),
      onReply: (reply) => this.take(reply.id)?.settle(reply),
      onEnded: (ending) => this.replaceThread(ending),
    });
  }

  private replaceThread(ending: Ending): void {
    this.logger.warn({ module: this.module.entry, ...ending }, "A plugin's thread has ended");
    if (!this.thread?.hasLoaded) failAll(this.queued, 'was not called, as its module no longer loads');
    failAll(this.running, `was cut short, as its thread ${ending.reason}`);
    this.thread = undefined;
    this.advance();
  }
}

function failAll(calls: Set<Call> | Map<number, Call>, what: string): void {
  for (const call of calls.values()) call.fail(what);
  calls.clear();
}
