import { messageOf, UserError } from '@moderato/settings';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { Lookahead } from '../../comment-files';

const GZIP_MARK = '1f8b';

/** The bytes as they are, unless they are gzipped. */
export async function* gunzipped(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const chunks = new Lookahead(bytes[Symbol.asyncIterator]());
  const head = Buffer.concat(await chunks.peek(2, ({ length }) => length));
  if (head.toString('hex', 0, 2) !== GZIP_MARK) {
    yield* chunks;
    return;
  }
  try {
    // A failure of either stream is thrown by reading the last.
    yield* pipeline(chunks, createGunzip({ chunkSize: 64 * 1024 }), () => undefined) as AsyncIterable<Buffer>;
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`its gzip data is damaged or cut short (${messageOf(error)}).`);
  }
}
