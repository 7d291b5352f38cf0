import { ExportError } from '@moderato/archive';
import { isUtf8 } from 'node:buffer';
import { toNarrowBytes } from '../../comment-files/text/narrow-bytes';
import { Source } from '../../comment-files/source';

/** Twice the largest record that a topic takes. */
const MAX_LINE_BYTES = 16 * 1024 * 1024;
const LF = 0x0a;

/** A file's lines, in batches. It may be in UTF-16, as Windows PowerShell's `>` leaves it. */
export async function* linesOfFile(path: string): AsyncGenerator<string[]> {
  const source = await Source.open(path);
  try {
    yield* linesOf((await toNarrowBytes(source.chunks())).chunks);
  } finally {
    source.close();
  }
}

export async function* linesOf(
  chunks: AsyncIterable<Buffer>,
  maxBytes = MAX_LINE_BYTES,
): AsyncGenerator<string[]> {
  let count = 0;
  let begun: Buffer[] = [];
  const finishLine = (end: Buffer): string => {
    const bytes = begun.length === 0 ? end : Buffer.concat([...begun, end]);
    begun = [];
    count++;
    if (!isUtf8(bytes))
      throw new ExportError(count, 'it is not UTF-8; the file is damaged, cut short or converted');
    const text = bytes.toString();
    return text.startsWith('\uFEFF') ? text.slice(1) : text;
  };

  for await (const chunk of chunks) {
    const lines: string[] = [];
    let start = 0;
    for (let end = chunk.indexOf(LF); end >= 0; start = end + 1, end = chunk.indexOf(LF, start)) {
      lines.push(finishLine(chunk.subarray(start, end)));
    }
    if (start < chunk.length) begun.push(chunk.subarray(start));
    yield lines;
    if (begun.reduce((size, { length }) => size + length, 0) > maxBytes) {
      throw new ExportError(count + 1, `it is longer than ${maxBytes / 2 ** 20} MiB`);
    }
  }
  if (begun.length > 0) yield [finishLine(Buffer.alloc(0))];
}
