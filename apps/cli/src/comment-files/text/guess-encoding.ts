import iconv from 'iconv-lite';
import { isAscii, isUtf8 } from 'node:buffer';
import { likelyCodePages, WESTERN } from './code-pages';

const NOT_IN_TEXT = /[\uFFFD\x80-\x9f]/;

/** The likeliest encoding of some lines, of which at least one is not ASCII. */
export function guessEncoding(lines: readonly Buffer[]): string {
  const telling = lines.filter((line) => !isAscii(line));
  const legacy = telling.filter((line) => !isUtf8(line));
  // Other encodings are seldom valid UTF-8 by chance, so a few bad bytes are damage and not a code page.
  if (legacy.length * 2 <= telling.length || isMostlyUtf8(telling)) return 'utf-8';

  const fits = (name: string) => legacy.every((line) => !NOT_IN_TEXT.test(iconv.decode(line, name)));
  return likelyCodePages(legacy.map((line) => line.toString('latin1')).join('\n')).find(fits) ?? WESTERN;
}

function isMostlyUtf8(lines: readonly Buffer[]): boolean {
  const beyondAscii = Buffer.concat(lines)
    .toString()
    .replace(/\p{ASCII}/gu, '');
  return beyondAscii.replaceAll('\uFFFD', '').length * 3 >= beyondAscii.length * 2;
}
