/** A part of a text, in UTF-16 units, `end` excluded. */
export interface Span {
  start: number;
  end: number;
}

/** A text as rewritten for matching, with the way back to what its author typed. */
export interface Reading {
  text: string;
  toSource: (span: Span) => Span;
}

interface Edit {
  before: Span;
  after: Span;
}

export function asWritten(text: string): Reading {
  return { text, toSource: (span) => span };
}

/** `replace` for a reading. The pattern must be global, and have no capturing group. */
export function rewrite(
  reading: Reading,
  pattern: RegExp,
  change: (found: string, at: number) => string,
): Reading {
  if (reading.text.search(pattern) < 0) return reading;
  const edits: Edit[] = [];
  let growth = 0;
  const text = reading.text.replace(pattern, (found: string, at: number) => {
    const changed = change(found, at);
    if (changed.length !== found.length) {
      const start = at + growth;
      edits.push({
        before: { start: at, end: at + found.length },
        after: { start, end: start + changed.length },
      });
      growth += changed.length - found.length;
    }
    return changed;
  });
  if (edits.length === 0) return { text, toSource: reading.toSource };
  return {
    text,
    toSource: ({ start, end }) =>
      reading.toSource({ start: originOf(start, edits).start, end: originOf(end - 1, edits).end }),
  };
}

function originOf(at: number, edits: Edit[]): Span {
  let [low, high] = [0, edits.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((edits[middle]?.after.start ?? 0) <= at) low = middle + 1;
    else high = middle;
  }
  const edit = edits[low - 1];
  if (edit && at < edit.after.end) return edit.before;
  const start = edit ? at - edit.after.end + edit.before.end : at;
  return { start, end: start + 1 };
}
