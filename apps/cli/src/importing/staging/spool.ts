import { messageOf, UserError } from '@moderato/settings';
import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const FLUSH_AT_BYTES = 256 * 1024;

/** A list that is kept on disk. Its file has no name, so no comment is left behind, however the process ends. */
export class Spool<Item> {
  private readonly file = withDisk(() => {
    const path = join(tmpdir(), `moderato-import-${randomUUID()}`);
    const file = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
    return file;
  });
  private readonly ends: number[] = [];
  private unwritten: string[] = [];
  private written = 0;

  /** Returns its index. */
  protected push(item: Item): number {
    const text = JSON.stringify(item);
    const end = (this.ends.at(-1) ?? 0) + Buffer.byteLength(text);
    this.unwritten.push(text);
    this.ends.push(end);
    if (end - this.written > FLUSH_AT_BYTES) this.flush();
    return this.ends.length - 1;
  }

  at(index: number): Item {
    if (this.unwritten.length > 0) this.flush();
    const start = this.ends[index - 1] ?? 0;
    const bytes = Buffer.allocUnsafe((this.ends[index] ?? start) - start);
    withDisk(() => readSync(this.file, bytes, 0, bytes.length, start));
    return JSON.parse(bytes.toString()) as Item;
  }

  close(): void {
    closeSync(this.file);
  }

  private flush(): void {
    withDisk(() => writeFileSync(this.file, this.unwritten.join('')));
    this.unwritten = [];
    this.written = this.ends.at(-1) ?? 0;
  }
}

function withDisk<Result>(use: () => Result): Result {
  try {
    return use();
  } catch (error) {
    throw new UserError(
      `there is no room for a temporary copy in ${tmpdir()} (${messageOf(error)}). Set TMPDIR.`,
    );
  }
}
