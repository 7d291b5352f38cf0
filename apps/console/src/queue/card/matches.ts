import type { Answer } from '../../api/api';

export interface Match {
  phrase: string;
  /** It only added to a score, where the others made a rule fire. */
  isHint: boolean;
}

export interface Segment {
  text: string;
  match?: Match;
}

const LETTER = String.raw`[\p{L}\p{N}]`;

export function matchesIn({ reports, evidence }: Answer<'getFilterReports'>): Match[] {
  const fired = new Set(reports.flatMap(({ rules }) => rules.map(({ name }) => name)));
  return evidence
    .filter(({ rule }) => fired.has(rule === 'spam_words' ? 'spam_model' : rule))
    .flatMap(({ rule, excerpts }) =>
      excerpts.map((excerpt) => ({
        phrase: excerpt.replace(/…$/, ''),
        isHint: rule === 'spam_words' || rule === 'has_link',
      })),
    );
}

/** The text, cut where matches begin and end. Where two overlap, a rule's outweighs a hint. */
export function segmentsOf(text: string, matches: Match[]): Segment[] {
  const covering = new Array<Match | undefined>(text.length).fill(undefined);
  for (const match of matches.toSorted((one, other) => Number(other.isHint) - Number(one.isHint))) {
    for (const { index, 0: found } of placesOf(match, text))
      covering.fill(match, index, index + found.length);
  }
  const segments: Segment[] = [];
  for (let start = 0, end = 1; start < text.length; end++) {
    if (end < text.length && covering[end] === covering[start]) continue;
    segments.push({ text: text.slice(start, end), match: covering[start] });
    start = end;
  }
  return segments;
}

/** As a whole word if it occurs as one, so that "sex" leaves "Essex" alone. */
function placesOf({ phrase, isHint }: Match, text: string): RegExpExecArray[] {
  if (phrase.trim() === '') return [];
  const literal = phrase.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&').replace(/\s+/g, '\\s+');
  const whole = [...text.matchAll(new RegExp(`(?<!${LETTER})${literal}(?!${LETTER})`, 'giu'))];
  return whole.length > 0 || isHint ? whole : [...text.matchAll(new RegExp(literal, 'giu'))];
}
