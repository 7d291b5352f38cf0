import { analyse } from 'chardet';
import iconv from 'iconv-lite';

export const WESTERN = 'windows-1252';

// Files come from Windows, whose code pages have letters and punctuation where the standards have none.
const WINDOWS_SUPERSETS: Partial<Record<string, string>> = {
  'ISO-8859-1': WESTERN,
  'ISO-8859-9': 'windows-1254',
};

/** A few words are too little for statistics, but their shape still tells the common scripts apart. */
const SHAPES: [encoding: string, words: RegExp][] = [
  ['windows-1251', /^(?:[\xa8\xb8\xc0-\xff][\xb8\xe0-\xff]*(?: |$))+$/],
  ['EUC-KR', /^(?:[\xb0-\xc8][\xa1-\xfe]|[ -~])+$/],
  ['GB18030', /^(?:[\xa1\xa3\xb0-\xd7][\xa1-\xfe]|[ -~])+$/],
];

const LATIN = new Set([WESTERN, 'windows-1250', 'ISO-8859-2', 'windows-1254', 'windows-1257']);

/** Best first. `bytes` has one character for each byte. */
export function likelyCodePages(bytes: string): string[] {
  if (isLatinScript(bytes)) return byStatistics(bytes).filter((name) => LATIN.has(name));
  // Ids, dates and links would drown the few words that tell code pages apart.
  const words = bytes
    .split(/[^@-~\x80-\xff]+/)
    .filter((word) => countBeyondAscii(word) > 0)
    .join(' ');
  const byShape = SHAPES.filter(([, shape]) => words.length < 200 && shape.test(words)).map(([name]) => name);
  return [...byStatistics(words, 50), ...byShape, ...byStatistics(words)];
}

function byStatistics(bytes: string, minConfidence = 0): string[] {
  return analyse(Buffer.from(bytes, 'latin1'))
    .filter(({ confidence }) => confidence >= minConfidence)
    .map(({ name }) => WINDOWS_SUPERSETS[name] ?? name)
    .filter((name) => !name.startsWith('UTF') && iconv.encodingExists(name));
}

/** Accents stand alone among ASCII letters; other scripts fill whole words. */
function isLatinScript(bytes: string): boolean {
  const inRuns = bytes.match(/[\x80-\xff]{3,}|(?:[\x81-\x9f][@-~]){3,}/g)?.join('') ?? '';
  return countBeyondAscii(inRuns) * 3 < countBeyondAscii(bytes);
}

function countBeyondAscii(bytes: string): number {
  return bytes.replace(/[^\x80-\xff]/g, '').length;
}
