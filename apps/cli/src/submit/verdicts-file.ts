import { messageOf, UserError } from '@moderato/settings';
import { closeSync, fstatSync, openSync, statSync, writeFileSync } from 'node:fs';
import type { Outcome } from './outcome';

/** One JSON line per row, written at once so that a run that is killed leaves what it knew. */
export class VerdictsFile {
  private readonly descriptor: number;

  constructor(
    private readonly path: string,
    inputPath: string,
  ) {
    if (this.attempt(() => isInput(path, inputPath))) {
      throw new UserError('--verdicts names the file that is being read. Choose another.');
    }
    this.descriptor = this.attempt(() => openSync(path, 'w'));
  }

  add(outcome: Outcome): void {
    const result = outcome.kind === 'stored' ? outcome.verdict : { error: outcome.error };
    this.attempt(() =>
      writeFileSync(this.descriptor, `${JSON.stringify({ line: outcome.line, ...result })}\n`),
    );
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private attempt<Value>(operation: () => Value): Value {
    try {
      return operation();
    } catch (error) {
      throw new UserError(`Cannot write ${this.path}: ${messageOf(error)}`);
    }
  }
}

function isInput(path: string, inputPath: string): boolean {
  const output = statSync(path, { throwIfNoEntry: false });
  const input = inputPath === '-' ? fstatSync(0) : statSync(inputPath);
  return input.isFile() && output?.dev === input.dev && output.ino === input.ino;
}
