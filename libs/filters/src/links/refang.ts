import { rewrite, type Reading } from '@moderato/text';

/** Whatever the patterns below can find has one of these, and this search is quicker than any of them. */
const HINT = /h[x*]{2}p|\[:|[[({] ?\.|\bdot\b| \.|\. com|。/i;
const SCHEME = /\bh(?:xx|\*\*)p(?=s?\[?:)/gi;
const BRACKETED_COLON = /\[:(?:\/\/)?\](?<=ps?\[:(?:\/\/)?\])/gi;
const BRACKETED_DOT = / ?[[({] ?(?:\.|dot) ?[\])}] ?(?=[\p{L}\d])/giu;

/** Only endings that are no words: prose has "dot" and loose full stops in it too. */
const ENDING = '(?:com|net|org|info|biz|xyz|io|ru|cz|cn|co(?: dot | \\. |\\.)uk)';
const GAP = '(?: dot | \\. |。)';
const LAST_GAP = `(?:${GAP}${ENDING}|(?: \\.|\\. )com(?=/)|\\. com$)(?![\\p{L}\\d-])`;
const HAS_GAP = new RegExp(LAST_GAP, 'iu');
const SPACED_NAME = new RegExp(
  `(?<![a-z\\d-])[a-z\\d-]{1,63}(?:${GAP}[a-z\\d-]{1,63}){0,3}${LAST_GAP}`,
  'giu',
);
const ANY_GAP = / dot | ?\. ?|。/gi;

/** "The dot com bubble" and "written in dot net" name no site. */
const NO_NAME = /^(?:a|an|and|the|of|in|on|or|for|to|with|is|this|that|my|early|late|use|using|asp|vb) /i;
const NO_NAME_BEFORE = /[ -](?:boom|bubble|bust|crash|era|days|compan|domain|framework|core|develop)/iy;

/** Turns "hxxp://example[.]com" and "example dot com" back into addresses. */
export function refang(reading: Reading): Reading {
  if (!HINT.test(reading.text)) return reading;
  const withScheme = rewrite(reading, SCHEME, () => 'http');
  const withColons = rewrite(withScheme, BRACKETED_COLON, (found) => found.slice(1, -1));
  const dotted = rewrite(withColons, BRACKETED_DOT, () => '.');
  if (!HAS_GAP.test(dotted.text)) return dotted;
  return rewrite(dotted, SPACED_NAME, (name, at) => {
    NO_NAME_BEFORE.lastIndex = at + name.length;
    return NO_NAME.test(name) || NO_NAME_BEFORE.test(dotted.text) ? name : name.replace(ANY_GAP, '.');
  });
}
