import { plural } from '@moderato/text';
import { SingleBar } from 'cli-progress';

/** Standard error: messages and, on a terminal, a progress bar beneath them. */
export class Progress {
  private readonly said = new Set<string>();
  private bar: SingleBar | undefined;
  private rowsDone = 0;

  /** A pipe has no known length, so it gets a count and no bar. */
  start(hasLength: boolean): void {
    if (!process.stderr.isTTY) return;
    const format = hasLength ? '{bar} {percentage}% read, {rows} done' : '{rows} done';
    const look = { format, barsize: 30, barCompleteChar: '█', barIncompleteChar: '░' };
    this.bar = new SingleBar({ ...look, clearOnComplete: true, forceRedraw: true, linewrap: true });
    this.bar.start(1, 0, { rows: plural(0, 'row') });
  }

  rowDone(shareRead = 0): void {
    this.rowsDone++;
    this.bar?.update(shareRead, { rows: plural(this.rowsDone, 'row') });
  }

  readonly say = (message: string): void => {
    if (this.bar) {
      process.stderr.cursorTo(0);
      process.stderr.clearLine(0);
    }
    process.stderr.write(`${message}\n`);
  };

  readonly sayOnce = (message: string): void => {
    if (!this.said.has(message)) this.say(message);
    this.said.add(message);
  };

  stop(): void {
    this.bar?.stop();
    this.bar = undefined;
  }
}
