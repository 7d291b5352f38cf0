import { wordAt, type Words } from './reading/words';
import { wordingOf } from './signals/catalogue';
import type { Weighing } from './weighing';

export interface Influence {
  /** A `word` quotes the comment, in lower case. A `signal` quotes nothing. */
  kind: 'word' | 'signal';
  text: string;
  /** In log-odds: above 0 for spam, below for ham. */
  weight: number;
}

const MAX_INFLUENCES = 6;
const MIN_WEIGHT = 0.05;

/** Names the largest parts of a score, the strongest first. */
export function explain(
  words: Words,
  { bySignal, byWord, author, addresses, form, precedent }: Weighing,
): Influence[] {
  const top = new Strongest();
  top.offer('signal', `like a comment that was ruled ${precedent > 0 ? 'spam' : 'not spam'}`, precedent);
  top.offer('signal', "the author's name or mail domain", author);
  top.offer('signal', 'the sites and pages linked to', addresses);
  top.offer('signal', 'its markup, punctuation and manner of linking', form);
  for (const [bucket, weight] of bySignal) top.offer('signal', wordingOf(bucket) ?? '', weight);
  for (let index = 0; index < byWord.length; index++) {
    const weight = byWord[index] ?? 0;
    if (top.hasRoomFor(weight)) top.offer('word', wordAt(words, index).toWellFormed(), weight);
  }
  return top.influences.map(({ kind, text, weight }) => ({
    kind,
    text,
    weight: Math.round(weight * 100) / 100,
  }));
}

class Strongest {
  readonly influences: Influence[] = [];

  hasRoomFor(weight: number): boolean {
    return Math.abs(weight) > Math.abs(this.influences[MAX_INFLUENCES - 1]?.weight ?? MIN_WEIGHT);
  }

  offer(kind: Influence['kind'], text: string, weight: number): void {
    const { influences } = this;
    if (!this.hasRoomFor(weight) || influences.some((other) => other.text === text)) return;
    const before = influences.findLastIndex((other) => Math.abs(other.weight) >= Math.abs(weight));
    influences.splice(before + 1, 0, { kind, text, weight });
    if (influences.length > MAX_INFLUENCES) influences.pop();
  }
}
