import { entriesOf, type List, type Readings, type Span } from '@moderato/text';
import { RE2JS } from 're2js';
import { sharedByContent } from './shared-by-content';

/**
 * One search is linear, but each further one may read the rest of the text again, as `a*b|a` does. So those
 * share a budget, in characters times instructions.
 */
const MAX_REPEATED_WORK = 5_000_000;
/** What re2js may come to hold for one pattern as it learns its states; a guess, for the cache. */
const BYTES_PER_PATTERN = 256 * 1024;

export interface Search {
  spans: Span[];
  isComplete: boolean;
}

class Patterns {
  private readonly patterns: RE2JS[];

  constructor(list: List) {
    this.patterns = entriesOf(list).map((source) => RE2JS.compile(source, RE2JS.CASE_INSENSITIVE));
  }

  get byteLength(): number {
    return this.patterns.length * BYTES_PER_PATTERN;
  }

  search({ cased }: Readings): Search {
    const search: Search = { spans: [], isComplete: true };
    let budget = MAX_REPEATED_WORK;
    for (const pattern of this.patterns) {
      for (const { text, toSource } of cased.filter((reading) => pattern.test(reading.text))) {
        const matcher = pattern.matcher(text);
        while (matcher.find()) {
          const [start, end] = [matcher.start(), matcher.end()];
          if (end > start) search.spans.push(toSource({ start, end }));
          budget -= (text.length - end) * pattern.programSize();
          if (budget >= 0) continue;
          search.isComplete = false;
          break;
        }
      }
    }
    return search;
  }
}

export const patternsFor = sharedByContent((list: List) => new Patterns(list));
