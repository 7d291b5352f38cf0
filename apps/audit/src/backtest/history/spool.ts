import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Spooled {
  position: number;
  length: number;
}

/** Values kept on disk, to be read in another order. The file has no name, so nothing outlives the process. */
export class Spool {
  private readonly file: number;
  private size = 0;

  constructor() {
    const path = join(tmpdir(), `moderato-${randomUUID()}`);
    this.file = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
  }

  write(value: unknown): Spooled {
    const bytes = Buffer.from(JSON.stringify(value));
    writeFileSync(this.file, bytes);
    this.size += bytes.length;
    return { position: this.size - bytes.length, length: bytes.length };
  }

  read({ position, length }: Spooled): unknown {
    const bytes = Buffer.allocUnsafe(length);
    readSync(this.file, bytes, 0, length, position);
    return JSON.parse(bytes.toString());
  }

  close(): void {
    closeSync(this.file);
  }
}
