import type { Extraction } from './features/extract';
import { shareOf, type Group } from './features/space';
import { wordAt, type Words } from './reading/words';
import { wordingOf } from './signals/signals-of';

export interface Influence {
  /** A `word` quotes the comment, in lower case. A `signal` quotes nothing. */
  kind: 'word' | 'signal';
  text: string;
  /** In log-odds: above 0 for spam, below for ham. */
  weight: number;
}

const MAX_INFLUENCES = 6;
const MIN_WEIGHT = 0.05;

/** Adds up what each feature contributes, and names the largest parts. */
export function weigh(
  words: Words,
  { features, origins }: Extraction,
  weightOf: (bucket: number) => number,
): { total: number; influences: Influence[] } {
  const byWord = new Array<number>(words.hashes.length).fill(0);
  const sum = (group: Group, wordIndexes?: Int32Array): number => {
    const buckets = features[group];
    const share = shareOf(group, buckets.length);
    let total = 0;
    for (let at = 0; at < buckets.length; at++) {
      const weight = weightOf(buckets[at] ?? 0) * share;
      total += weight;
      const index = wordIndexes?.[at];
      if (index !== undefined) byWord[index] = (byWord[index] ?? 0) + weight;
    }
    return total;
  };
  const [author, addresses] = [sum('author'), sum('addresses')];
  const total =
    author + addresses + sum('signals') + sum('words', origins.words) + sum('spelling', origins.spelling);

  const influences: Influence[] = [];
  const note = (kind: Influence['kind'], text: string | undefined, weight: number) => {
    if (text && Math.abs(weight) >= MIN_WEIGHT)
      influences.push({ kind, text, weight: Math.round(weight * 100) / 100 });
  };
  note('signal', "the author's name or mail domain", author);
  note('signal', 'the addresses linked to', addresses);
  for (const bucket of features.signals) note('signal', wordingOf(bucket), weightOf(bucket));
  for (const [index, weight] of byDistinctWord(words, byWord)) {
    if (Math.abs(weight) >= MIN_WEIGHT) note('word', wordAt(words, index).toWellFormed(), weight);
  }
  influences.sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight));
  return { total, influences: influences.slice(0, MAX_INFLUENCES) };
}

function byDistinctWord({ hashes }: Words, byWord: number[]): Iterable<[index: number, weight: number]> {
  const distinct = new Map<number, [number, number]>();
  hashes.forEach((hash, index) => {
    const weight = byWord[index] ?? 0;
    if (weight === 0) return;
    const earlier = distinct.get(hash);
    if (earlier) earlier[1] += weight;
    else distinct.set(hash, [index, weight]);
  });
  return distinct.values();
}
