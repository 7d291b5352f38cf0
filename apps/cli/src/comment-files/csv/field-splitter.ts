/** `open`: a quoted field goes on in the next line. `stray`: text follows a closing quote. */
export type SplitState = 'complete' | 'open' | 'stray';

/**
 * Splits one record, a line at a time. General CSV parsers cannot go back to the line after a quote that
 * never closes, and so lose the rows that it swallowed.
 */
export class FieldSplitter {
  readonly fields: string[] = [];
  /** What the open quoted field holds so far. */
  private quoted: string | undefined;

  constructor(private readonly delimiter: string) {}

  add(line: string): SplitState {
    let at = 0;
    for (;;) {
      let end = this.fieldEnd(line, at);
      if (this.quoted === undefined && !line.slice(at, end).trimStart().startsWith('"')) {
        // A quote inside an unquoted field, as in 5" disk, is only a character.
        this.fields.push(line.slice(at, end));
      } else {
        if (this.quoted === undefined) at = line.indexOf('"', at) + 1;
        const close = closingQuote(line, at);
        this.quoted = (this.quoted ?? '') + line.slice(at, close).replaceAll('""', '"');
        if (close === line.length) {
          this.quoted += '\n';
          return 'open';
        }
        end = this.fieldEnd(line, close + 1);
        if (line.slice(close + 1, end).trim() !== '') return 'stray';
        this.fields.push(this.quoted);
        this.quoted = undefined;
      }
      if (end === line.length) return 'complete';
      at = end + this.delimiter.length;
    }
  }

  private fieldEnd(line: string, from: number): number {
    const end = line.indexOf(this.delimiter, from);
    return end < 0 ? line.length : end;
  }
}

function closingQuote(line: string, from: number): number {
  let at = line.indexOf('"', from);
  while (at >= 0 && line[at + 1] === '"') at = line.indexOf('"', at + 2);
  return at < 0 ? line.length : at;
}
