/** A letter or digit of a script that puts spaces between its words. */
const WORD_CHARACTER = String.raw`(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}])[\p{L}\p{M}\p{N}]`;
const INSIDE_WORD = new RegExp(`(?<=${WORD_CHARACTER})${WORD_CHARACTER}`, 'uy');

/** Finds which keywords stand in a text as whole words, in any letter case: "specialist" is no "cialis". */
export function keywordFinder(keywords: string[]): (text: string) => string[] {
  const folded = [...new Set(keywords.map(fold))];
  return (text) => {
    const haystack = fold(text);
    return folded.filter((keyword) => standsIn(haystack, keyword));
  };
}

function fold(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
}

function standsIn(text: string, keyword: string): boolean {
  for (let at = text.indexOf(keyword); at !== -1; at = text.indexOf(keyword, at + 1)) {
    if (!splitsWord(text, at) && !splitsWord(text, at + keyword.length)) return true;
  }
  return false;
}

function splitsWord(text: string, at: number): boolean {
  INSIDE_WORD.lastIndex = at;
  return INSIDE_WORD.test(text);
}
