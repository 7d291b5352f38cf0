import { UserError } from '@moderato/settings';
import iconv from 'iconv-lite';
import { isAscii, isUtf8 } from 'node:buffer';
import { guessEncoding, Lookahead, WESTERN, type ReadOptions } from '../../../comment-files';

/** Of one element's text, such as a post's. It bounds the parser's memory. */
export const MAX_TEXT_SIZE = 16 * 1024 * 1024;

const SAMPLE_BYTES = 256 * 1024;
const TAG_START = 0x3c;
const UTF_8 = /^utf.?8$/i;
const DECLARED = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([\w.:-]+)/;
// XML forbids these, and exporters write them all the same.
const CONTROLS =
  /[^\t\n\r -\uFFFD]|[\uFEFF]|&#(?:0*(?:[0-8]|1[124-9]|2\d|3[01])|x0*(?:[0-8bcef]|1[\da-f]));/gi;

/** The document in pieces of text. Its bytes count for more than its declaration, which a conversion leaves behind. */
export async function* xmlText(
  chunks: AsyncIterable<Buffer>,
  head: string,
  options: ReadOptions,
): AsyncGenerator<string> {
  const pieces = new Lookahead(cutBeforeTags(chunks));
  let { encoding } = options;
  let hasToldOfDamage = false;
  for await (const piece of pieces) {
    if (encoding === undefined && !isAscii(piece)) {
      const sample = [piece, ...(await pieces.peek(SAMPLE_BYTES, ({ length }) => length))];
      encoding = chooseEncoding(sample.flatMap(elementsOf), DECLARED.exec(head)?.[1], options);
    }
    const isUnicode = encoding === undefined || UTF_8.test(encoding);
    const isDamaged = isUnicode && !isUtf8(piece);
    if (isDamaged && !hasToldOfDamage) {
      options.onNotice(
        `parts are not UTF-8, and are read as ${WESTERN} or as damaged. If that is wrong, use --encoding.`,
      );
      hasToldOfDamage = true;
    }
    const text = isDamaged ? elementsOf(piece).map(mend).join('') : iconv.decode(piece, encoding ?? 'utf-8');
    yield text.replace(CONTROLS, '');
  }
}

function chooseEncoding(sample: Buffer[], declared: string | undefined, { onNotice }: ReadOptions): string {
  const guess = guessEncoding(sample);
  if (guess === 'utf-8') return guess;
  // As in browsers: what calls itself Latin-1 has Windows's quotes and dashes.
  if (/^(iso.?8859.1|latin.?1)$/i.test(declared ?? '')) return WESTERN;
  if (declared && !/^(utf|ucs|(us.)?ascii)/i.test(declared) && iconv.encodingExists(declared))
    return declared;
  onNotice(`not UTF-8; assuming ${guess}. If that is wrong, use --encoding.`);
  return guess;
}

/** An old database holds some comments in the code page of its early years. */
function mend(element: Buffer): string {
  return iconv.decode(element, isUtf8(element) || guessEncoding([element]) === 'utf-8' ? 'utf-8' : WESTERN);
}

function elementsOf(piece: Buffer): Buffer[] {
  const elements: Buffer[] = [];
  for (let start = 0, end = 0; end >= 0; start = end) {
    end = piece.indexOf(TAG_START, start + 1);
    elements.push(piece.subarray(start, end < 0 ? undefined : end));
  }
  return elements;
}

/** No encoding has this byte inside a character, so each piece can be decoded by itself. */
async function* cutBeforeTags(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let begun: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    const cut = chunk.lastIndexOf(TAG_START);
    if (cut >= 0) {
      yield Buffer.concat([...begun, chunk.subarray(0, cut)]);
      [begun, size] = [[], -cut];
    }
    begun.push(chunk.subarray(Math.max(cut, 0)));
    size += chunk.length;
    if (size > MAX_TEXT_SIZE) throw new UserError('it has a text of more than 16 MiB in one element.');
  }
  yield Buffer.concat(begun);
}
