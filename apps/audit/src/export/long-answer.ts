import type { FastifyReply } from 'fastify';
import { once } from 'node:events';
import type { OutgoingHttpHeaders } from 'node:http';

export const JSON_LINES = 'application/x-ndjson';
const STALL_LIMIT_MS = 5 * 60_000;

/** An answer that is written bit by bit. Until its first, a failure can still become a problem. */
export class LongAnswer {
  private readonly closed = new AbortController();

  constructor(private readonly reply: FastifyReply) {
    reply.raw.once('close', () => this.closed.abort());
    if (reply.raw.destroyed) this.closed.abort();
  }

  /** Aborts once nobody is listening. */
  get signal(): AbortSignal {
    return this.closed.signal;
  }

  get hasBegun(): boolean {
    return this.reply.sent;
  }

  begin(type: string, headers: OutgoingHttpHeaders = {}): void {
    if (this.hasBegun) return;
    this.reply.hijack().raw.writeHead(200, {
      'content-type': `${type}; charset=utf-8`,
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
      // Or nginx would hold back both the progress and the back-pressure.
      'x-accel-buffering': 'no',
      ...headers,
    });
    this.reply.raw.setTimeout(STALL_LIMIT_MS, () => this.breakOff());
  }

  /** Resolves when the reader can take more. */
  async write(text: string): Promise<void> {
    this.signal.throwIfAborted();
    if (!this.reply.raw.write(text)) await once(this.reply.raw, 'drain', { signal: this.signal });
  }

  end(text = ''): void {
    this.reply.raw.end(text);
  }

  /** With no proper end, so that no client takes a part for the whole. */
  breakOff(): void {
    this.reply.hijack().raw.destroy();
  }
}
