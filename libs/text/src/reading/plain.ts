import { rewrite, type Reading } from './reading';

const ASCII = /[^\u0080-\uFFFF]+/g;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}+/gu;
const WIDE_SPACE = /[\u0085\u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u2800\u3000]/g;
const ODD_SPACING = /[\t-\r][\t-\r ]*| [\t-\r ]+/g;
const CURLY_APOSTROPHE = /[‘’ʼ´]/g;
const COMBINING = /[\p{M}\u1160-\u11FF]/u;
// Bounded, because normalising sorts a letter's marks in quadratic time.
const CLUSTER = /[^][\p{M}\u1160-\u11FF]{1,30}/gu;

/** What a reader sees: no invisible characters, single spaces, accents joined to their letters. */
export function plain(reading: Reading): Reading {
  const rare = beyondAscii(reading.text);
  let seen = reading;
  if (rare.search(INVISIBLE) >= 0) seen = rewrite(seen, INVISIBLE, () => '');
  if (rare.search(WIDE_SPACE) >= 0) seen = rewrite(seen, WIDE_SPACE, () => ' ');
  if (rare.search(CURLY_APOSTROPHE) >= 0) seen = rewrite(seen, CURLY_APOSTROPHE, () => "'");
  if (COMBINING.test(rare))
    seen = rewrite(seen, CLUSTER, (cluster) => cluster.normalize('NFC').replace('i\u0307', 'i'));
  return rewrite(seen, ODD_SPACING, () => ' ');
}

/** Unicode classes are slow to test, and most texts have only a few characters that could be in one. */
export function beyondAscii(text: string): string {
  return text.replace(ASCII, '');
}

/** Keeps every character in its place, which `toLowerCase` alone does not for "İ". */
export function lowerCase(text: string): string {
  return text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');
}
