import { readingsOf } from '@moderato/text';
import { matcherFor } from '../words/matchers';

/** Finds which keywords stand in a text as whole words, in any letter case: "specialist" is no "cialis". */
export function keywordFinder(keywords: string[]): (text: string) => string[] {
  const matcher = matcherFor(keywords, 'words');
  return (text) => matcher?.termsIn(readingsOf(text)) ?? [];
}
