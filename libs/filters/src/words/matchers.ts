import type { WordsConfig } from '@moderato/policy';
import { entriesOf, TermMatcher, type List, type TermKind } from '@moderato/text';
import { sharedByContent } from './shared-by-content';
import { heldWords } from './shipped/held-words';
import { maskedWords } from './shipped/masked-words';

const ownMatcher = sharedByContent((list: List, kind: TermKind) => new TermMatcher(entriesOf(list), kind));

/** Nothing for an empty list, which then costs nothing. */
export function matcherFor(list: List, kind: TermKind): TermMatcher | undefined {
  return list.length === 0 ? undefined : ownMatcher(list, kind);
}

export const shippedMatcher = sharedByContent(
  (languages: WordsConfig['mask']['languages'], categories: WordsConfig['hold']['categories']) =>
    new TermMatcher([...languages.flatMap(maskedWords), ...categories.flatMap(heldWords)], 'words'),
);
