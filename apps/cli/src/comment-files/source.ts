import { messageOf, UserError } from '@moderato/settings';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { addAbortSignal, type Readable } from 'node:stream';

// Opening /dev/stdin fails when the parent process made it a socket, as Node does.
const STANDARD_INPUT = new Set(['-', '/dev/stdin']);

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission denied',
};

/** The bytes of a file or pipe. Its errors give the cause only; the caller names the file. */
export class Source {
  private bytesRead = 0;

  private constructor(
    private readonly stream: Readable,
    private readonly size: number | undefined,
  ) {}

  static async open(path: string, signal?: AbortSignal): Promise<Source> {
    const stats = STANDARD_INPUT.has(path) ? undefined : await stat(path).catch(explain);
    const stream = stats ? createReadStream(path) : process.stdin;
    if (signal) addAbortSignal(signal, stream);
    return new Source(stream, stats?.isFile() ? stats.size : undefined);
  }

  get shareRead(): number | undefined {
    return this.size ? Math.min(1, this.bytesRead / this.size) : undefined;
  }

  async *chunks(): AsyncGenerator<Buffer> {
    try {
      for await (const chunk of this.stream as AsyncIterable<Buffer>) {
        this.bytesRead += chunk.length;
        yield chunk;
      }
    } catch (error) {
      explain(error);
    }
  }

  close(): void {
    this.stream.destroy();
  }
}

function explain(error: unknown): never {
  const { code = '' } = error as NodeJS.ErrnoException;
  throw new UserError(`${CAUSES[code] ?? messageOf(error)}.`);
}
