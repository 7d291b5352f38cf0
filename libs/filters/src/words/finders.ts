import type { WordsConfig } from '@moderato/policy';
import { readingsOf, type Readings, type Span, type TermMatcher } from '@moderato/text';
import { matcherFor, shippedMatcher } from './matchers';
import { patternsFor, type Search } from './patterns';
import { INNOCENT_PHRASES, PROPER_NAMES } from './shipped/innocent';
import { merged, uncovered } from './spans';

/** The comment's text, or one of its author's details. */
export interface Field {
  text: string;
  readings: Readings;
  /** Most have none, and one pass for all shipped lists then saves a pass for each. */
  hasShippedWords: boolean;
}

/** Its spans are merged, and none lies in an allowed phrase. */
export type Finder = (field: Field) => Search;

const NOTHING: Search = { spans: [], isComplete: true };

export function fieldReader({ mask, hold }: WordsConfig): (text: string) => Field {
  const shipped = shippedMatcher(mask.languages, hold.categories);
  return (text) => {
    const readings = readingsOf(text);
    return { text, readings, hasShippedWords: shipped.spansIn(readings).length > 0 };
  };
}

export function maskFinder({ mask, allow }: WordsConfig): Finder {
  const shipped = shippedMatcher(mask.languages, []);
  const findOwn = ownFinder(mask, allow);
  const findShipped = shippedFinder(shipped, allow);
  return (field) => {
    const own = findOwn(field);
    if (!field.hasShippedWords) return own;
    return { isComplete: own.isComplete, spans: merged([...own.spans, ...findShipped(field).spans]) };
  };
}

export function categoryFinder(
  category: WordsConfig['hold']['categories'][number],
  { allow }: WordsConfig,
): Finder {
  return shippedFinder(shippedMatcher([], [category]), allow);
}

export function ownFinder(lists: WordsConfig['spam'], allow: WordsConfig['allow']): Finder {
  if ([lists.words, lists.substrings, lists.patterns].every(({ length }) => length === 0))
    return () => NOTHING;
  const matchers = [matcherFor(lists.words, 'words'), matcherFor(lists.substrings, 'substrings')];
  const patterns = patternsFor(lists.patterns);
  const allowed = [matcherFor(allow, 'words')];
  return (field) => {
    const { spans, isComplete } = patterns.search(field.readings);
    return { spans: outside([...spans, ...spansOf(matchers, field)], allowed, field), isComplete };
  };
}

/** The shipped exceptions hold for the shipped words alone: what a site lists itself, it means. */
function shippedFinder(matcher: TermMatcher, allow: WordsConfig['allow']): Finder {
  const allowed = [matcherFor(allow, 'words'), matcherFor(INNOCENT_PHRASES, 'words')];
  return (field) => {
    if (!field.hasShippedWords) return NOTHING;
    const isName = ({ start, end }: Span) => PROPER_NAMES.has(field.text.slice(start, end));
    const spans = matcher.spansIn(field.readings).filter((span) => !isName(span));
    return { spans: outside(spans, allowed, field), isComplete: true };
  };
}

function outside(spans: Span[], allowed: (TermMatcher | undefined)[], field: Field): Span[] {
  return spans.length === 0 ? spans : merged(uncovered(spans, spansOf(allowed, field)));
}

function spansOf(matchers: (TermMatcher | undefined)[], { readings }: Field): Span[] {
  let spans: Span[] = [];
  for (const matcher of matchers) if (matcher) spans = spans.concat(matcher.spansIn(readings));
  return spans;
}
