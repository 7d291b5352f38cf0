import { MAX_ROW_SIZE } from '../limits';

const CR = 0x0d;
const LF = 0x0a;

/** Splits at LF, CRLF and CR. A line over `MAX_ROW_SIZE` is cut short, but stays over it. */
export async function* splitLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let parts: Buffer[] = [];
  let size = 0;
  let previous: number | undefined;

  for await (const chunk of chunks) {
    let start = 0;
    for (let at = 0; at < chunk.length; previous = chunk[at++]) {
      const byte = chunk[at];
      if (byte !== LF && byte !== CR) continue;
      if (byte === CR || previous !== CR) {
        const rest = chunk.subarray(start, at);
        yield parts.length === 0 ? rest : Buffer.concat([...parts, rest]);
      }
      parts = [];
      size = 0;
      start = at + 1;
    }
    if (start < chunk.length && size <= MAX_ROW_SIZE) {
      parts.push(chunk.subarray(start));
      size += chunk.length - start;
    }
  }
  if (size > 0) yield Buffer.concat(parts);
}
