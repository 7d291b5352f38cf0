import { EMPTY_HASH, extend, hashOf, join } from '../features/hash';
import { wordsOf, type Words } from '../reading/words';

const MAX_PHRASE_WORDS = 5;
const MIN_INNER_LENGTH = 5;
const SIEVE_MASK = (1 << 17) - 1;

/** Terms are parted by white space; `_` joins the words of a phrase, and `(a|b)` gives choices. */
export function termsIn(list: string): string[] {
  return list.trim().split(/\s+/).flatMap(expanded);
}

function expanded(term: string): string[] {
  const choice = /\(([^()]*)\)/.exec(term);
  return choice
    ? (choice[1] ?? '').split('|').flatMap((each) => expanded(term.replace(choice[0], each)))
    : [term];
}

/** Hashes with their values. Most look-ups miss, and the sieve answers those without the map. */
class HashIndex<T> {
  private readonly sieve = new Uint8Array(SIEVE_MASK + 1);
  private readonly values = new Map<number, T>();

  set(hash: number, value: T): void {
    this.sieve[hash & SIEVE_MASK] = 1;
    this.values.set(hash, value);
  }

  get(hash: number): T | undefined {
    return this.sieve[hash & SIEVE_MASK] ? this.values.get(hash) : undefined;
  }
}

/** Lists of words and phrases by topic, all looked for in one pass. */
export class Lexicon<Topic extends string> {
  /** Has the beginnings of phrases too, with no topic, so that a search knows when to go on. */
  private readonly phrases = new HashIndex<Topic[]>();
  private readonly none: Record<Topic, number>;

  constructor(lists: Record<Topic, string>) {
    const topics = Object.keys(lists) as Topic[];
    this.none = Object.fromEntries(topics.map((topic) => [topic, 0])) as Record<Topic, number>;
    for (const topic of topics) for (const term of termsIn(lists[topic])) this.add(term, topic);
  }

  /** How many different terms of each topic the words hold. */
  count({ hashes }: Words): Record<Topic, number> {
    const counts = { ...this.none };
    const found: number[] = [];
    for (let start = 0; start < hashes.length; start++) {
      const end = Math.min(hashes.length, start + MAX_PHRASE_WORDS);
      for (let at = start, hash = 0; at < end; at++) {
        const topics = this.phrases.get((hash = join(hash, hashes[at] ?? 0)));
        if (!topics) break;
        if (topics.length === 0 || found.includes(hash)) continue;
        found.push(hash);
        for (const topic of topics) counts[topic]++;
      }
    }
    return counts;
  }

  private add(term: string, topic: Topic): void {
    let hash = 0;
    for (const word of wordsOf(term.normalize('NFKC')).hashes.slice(0, MAX_PHRASE_WORDS)) {
      hash = join(hash, word);
      if (!this.phrases.get(hash)) this.phrases.set(hash, []);
    }
    const topics = this.phrases.get(hash);
    if (topics && !topics.includes(topic)) topics.push(topic);
  }
}

/** Finds terms in text that is written without spaces, as host names are. Short terms are left out. */
export class InnerTerms {
  /** True for a term, false for the beginning of one. */
  private readonly terms = new HashIndex<boolean>();

  constructor(list: string) {
    for (const term of termsIn(list).map((each) => each.replaceAll('_', ''))) {
      if (term.length < MIN_INNER_LENGTH) continue;
      for (let length = 1; length <= term.length; length++) {
        const hash = hashOf(term.slice(0, length));
        if (!this.terms.get(hash)) this.terms.set(hash, length === term.length);
      }
    }
  }

  occurIn(text: string): boolean {
    for (let start = 0; start + MIN_INNER_LENGTH <= text.length; start++) {
      for (let at = start, hash = EMPTY_HASH; at < text.length; at++) {
        const isWhole = this.terms.get((hash = extend(hash, text.charCodeAt(at))));
        if (isWhole) return true;
        if (isWhole === undefined) break;
      }
    }
    return false;
  }
}
