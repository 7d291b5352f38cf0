import type { Span } from '../reading/reading';
import { foldTerm, type Readings } from '../reading/readings';
import { Automaton } from './automaton';
import { splitsWord } from './boundaries';

/** As `words`, "cialis" is not found in "specialist"; as `substrings` it is. */
export type TermKind = 'words' | 'substrings';

export class TermMatcher {
  private readonly automaton: Automaton;

  constructor(
    terms: string[],
    private readonly kind: TermKind,
  ) {
    this.automaton = new Automaton(terms.map(foldTerm));
  }

  get byteLength(): number {
    return this.automaton.byteLength;
  }

  /** Where terms stand in the text as it was written. Spans can overlap and repeat. */
  spansIn({ folded }: Readings): Span[] {
    const spans: Span[] = [];
    for (const { text, toSource } of folded) {
      this.automaton.scan(text, (start, end) => {
        if (this.cutsWord(text, end)) return true;
        if (this.cutsWord(text, start)) return false;
        spans.push(toSource({ start, end }));
        return true;
      });
    }
    return spans;
  }

  /** Each term that the text has, once, in lower case. */
  termsIn({ folded }: Readings): string[] {
    const terms = new Set<string>();
    for (const { text } of folded) {
      this.automaton.scan(text, (start, end) => {
        if (this.cutsWord(text, end)) return true;
        if (!this.cutsWord(text, start)) terms.add(text.slice(start, end));
        return false;
      });
    }
    return [...terms];
  }

  private cutsWord(text: string, at: number): boolean {
    return this.kind === 'words' && splitsWord(text, at);
  }
}
