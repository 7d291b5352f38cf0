import { UserError } from '@moderato/settings';
import iconv from 'iconv-lite';
import { Lookahead } from '../lookahead';
import { markedEncoding, refuseBinary, refuseOtherFormats, unmarkedUtf16 } from './signature';

const HEAD_BYTES = 4096;

export interface NarrowBytes {
  chunks: AsyncIterable<Buffer>;
  /** Unknown until the first byte beyond ASCII, unless it was declared. */
  encoding: string | undefined;
}

/** The file in an encoding whose line breaks are single bytes: UTF-16 and UTF-32 become UTF-8. */
export async function toNarrowBytes(bytes: AsyncIterator<Buffer>, given?: string): Promise<NarrowBytes> {
  if (given !== undefined && !iconv.encodingExists(given)) {
    throw new UserError(`"${String(given)}" is not a known encoding. Try utf-8, windows-1252 or shift_jis.`);
  }
  const source = new Lookahead(bytes);
  const head = await headOf(source);
  refuseOtherFormats(head);

  const encoding = markedEncoding(head) ?? given ?? unmarkedUtf16(head);
  const isWide = encoding !== undefined && iconv.encode('\n', encoding).length > 1;
  const chunks = isWide ? new Lookahead(toUtf8(source, encoding)) : source;
  refuseBinary(await headOf(chunks));
  return { chunks, encoding: isWide ? 'utf-8' : encoding };
}

async function headOf(chunks: Lookahead<Buffer>): Promise<Buffer> {
  return Buffer.concat(await chunks.peek(HEAD_BYTES, (chunk) => chunk.length)).subarray(0, HEAD_BYTES);
}

async function* toUtf8(chunks: AsyncIterable<Buffer>, encoding: string): AsyncGenerator<Buffer> {
  const decoder = iconv.getDecoder(encoding);
  const encoder = iconv.getEncoder('utf-8');
  for await (const chunk of chunks) yield encoder.write(decoder.write(chunk));
  yield encoder.write(decoder.end() ?? '');
  yield encoder.end() ?? Buffer.alloc(0);
}
