import { EMPTY_HASH, extend } from '../features/hash';

/** Where each word of a lower-case text lies, and its hash. */
export interface Words {
  text: string;
  starts: number[];
  ends: number[];
  hashes: number[];
}

const [UNKNOWN, SEPARATOR, LETTER, ALONE] = [0, 1, 2, 3];
const MAX_WORD_LENGTH = 32;
const kinds = new Uint8Array(0x10000);

function kindOf(code: number): number {
  const known = kinds[code] ?? UNKNOWN;
  if (known !== UNKNOWN) return known;
  const character = String.fromCharCode(code);
  // Chinese and Japanese have no spaces, so each of their characters is taken for a word.
  if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{Sc}\p{So}\p{Cs}?]/u.test(character))
    return (kinds[code] = ALONE);
  return (kinds[code] = /[\p{L}\p{N}\p{M}]/u.test(character) ? LETTER : SEPARATOR);
}

export function wordsOf(written: string): Words {
  const text = written.toLowerCase();
  const words: Words = { text, starts: [], ends: [], hashes: [] };
  for (let at = 0; at < text.length;) {
    const start = at;
    const first = text.charCodeAt(at++);
    const kind = kindOf(first);
    if (kind === SEPARATOR) continue;
    let hash = extend(EMPTY_HASH, first);
    if (kind === LETTER) {
      const limit = Math.min(text.length, start + MAX_WORD_LENGTH);
      while (at < limit && kindOf(text.charCodeAt(at)) === LETTER) hash = extend(hash, text.charCodeAt(at++));
    } else if ((text.codePointAt(start) ?? 0) > 0xffff) hash = extend(hash, text.charCodeAt(at++));
    words.starts.push(start);
    words.ends.push(at);
    words.hashes.push(hash);
  }
  return words;
}

export const wordAt = ({ text, starts, ends }: Words, index: number): string =>
  text.slice(starts[index] ?? 0, ends[index] ?? 0);
