import { readFileSync, renameSync, statSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { UserError } from '@moderato/settings';

const ROTATE_AT_BYTES = 5_000_000;
const MAX_CAUSE_LENGTH = 400;

/** From the most telling kind of line to the least. */
const CAUSES = [/\b(FATAL|PANIC)\b/, /\w(Exception|Error): /, /\b(error|failed|could not)\b/i];

/** What one run of a program adds to its log file. */
export class ServerLog {
  private readonly start: number;

  constructor(readonly file: string) {
    const size = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
    if (size > ROTATE_AT_BYTES) renameSync(file, `${file}.old`);
    this.start = size > ROTATE_AT_BYTES ? 0 : size;
  }

  read(): string {
    return readFileSync(this.file).subarray(this.start).toString();
  }

  /** Reports a failure with its cause from the log, or with `fallback` when the log is silent. */
  failure(what: string, fallback: string): UserError {
    const lines = stripVTControlCharacters(this.read()).trim().split('\n');
    const telling = CAUSES.map((pattern) => lines.find((line) => pattern.test(line))).find(Boolean);
    const cause = (telling ?? lines.at(-1) ?? '').replace(/\s+/g, ' ').trim().slice(0, MAX_CAUSE_LENGTH);
    return new UserError(`${what}: ${cause || fallback} (log: ${this.file})`);
  }
}
