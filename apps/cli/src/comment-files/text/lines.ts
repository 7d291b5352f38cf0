import iconv from 'iconv-lite';
import { isAscii, isUtf8 } from 'node:buffer';
import { MAX_ROW_SIZE, OPENING_LINES } from '../limits';
import { Lookahead } from '../lookahead';
import type { ReadOptions } from '../read-options';
import type { Flaw } from '../row';
import { splitLines } from './byte-lines';
import { WESTERN } from './code-pages';
import { guessEncoding } from './guess-encoding';
import { toNarrowBytes } from './narrow-bytes';

export interface Line {
  number: number;
  text: string;
  /** Spoils the row that this line is part of. */
  flaw?: Flaw;
}

const SAMPLE_BYTES = 256 * 1024;
const TOO_LONG: Flaw = { code: 'row_too_long', detail: 'the row is longer than 1 MiB' };
// Control characters count as blank, since DOS ends a file with Ctrl-Z.
const BLANK = /^[\s\p{Cc}]*$/u;
// Spreadsheets save an empty row as its delimiters.
const ONLY_DELIMITERS = /^[\s,;|"]*$/;

export async function* readLines(bytes: AsyncIterator<Buffer>, options: ReadOptions): AsyncGenerator<Line> {
  const narrow = await toNarrowBytes(bytes, options.encoding);
  const lines = new Lookahead(splitLines(narrow.chunks));
  let { encoding } = narrow;
  let number = 0;

  for await (const line of lines) {
    number++;
    if (line.length > MAX_ROW_SIZE) {
      yield { number, text: line.toString('utf8', 0, 100), flaw: TOO_LONG };
      continue;
    }
    // ASCII reads the same in every candidate, so the guess waits for evidence, however late it comes.
    if (encoding === undefined && !isAscii(line)) {
      encoding = guessEncoding([line, ...(await lines.peek(SAMPLE_BYTES, (next) => next.length + 16))]);
      if (encoding !== 'utf-8') {
        options.onNotice(
          `not UTF-8 (line ${number}); assuming ${encoding}. If that is wrong, use --encoding.`,
        );
      }
    }
    // Files that were joined may mix the two, and Western text is never valid UTF-8 by chance.
    const isMixedIn = narrow.encoding === undefined && encoding === WESTERN && isUtf8(line);
    yield decodeLine(number, line, encoding === undefined || isMixedIn ? 'utf-8' : encoding);
  }
}

function decodeLine(number: number, line: Buffer, encoding: string): Line {
  const isUnicode = /^utf.?8$/i.test(encoding);
  const text = isUnicode ? line.toString() : iconv.decode(line, encoding);
  if (isUnicode ? isUtf8(line) : !text.includes('\uFFFD')) return { number, text };
  const detail = `the row is not valid ${encoding}; if the file has another encoding, use --encoding`;
  return { number, text, flaw: { code: 'bad_encoding', detail } };
}

export function isBlank(line: Line): boolean {
  return line.flaw === undefined && BLANK.test(line.text);
}

function isFilled(line: Line): boolean {
  return !isBlank(line) && !ONLY_DELIMITERS.test(line.text);
}

/** The first filled lines. They stay in the stream; the empty ones before them do not. */
export async function peekOpening(lines: Lookahead<Line>): Promise<Line[]> {
  for await (const line of lines) {
    if (!isFilled(line)) continue;
    lines.putBack([line]);
    break;
  }
  return (await lines.peek(OPENING_LINES, (line) => (isFilled(line) ? 1 : 0.01))).filter(isFilled);
}
