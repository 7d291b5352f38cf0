import { buildTrie, type Trie } from './trie';

const ASCII = 128;
/** Most steps start near the root, so the first nodes get a table of where each ASCII character leads. */
const MAX_TABLED_NODES = 1024;
const NODES_PER_TABLE = 16;

/** Aho–Corasick: finds all of any number of terms in one pass over a text. */
export class Automaton {
  private readonly trie: Trie;
  /** The node for the longest proper suffix of each node's prefix. */
  private readonly fallbacks: Uint32Array;
  /** The node for the longest term that ends each node's prefix, or 0. */
  private readonly endings: Uint32Array;
  private readonly table: Uint32Array;
  private tabledNodes = 0;

  constructor(terms: string[]) {
    this.trie = buildTrie(terms);
    const { units, firstChild, lengths } = this.trie;
    this.fallbacks = new Uint32Array(units.length);
    this.endings = new Uint32Array(units.length);
    this.table = new Uint32Array(
      Math.min(MAX_TABLED_NODES, Math.ceil(units.length / NODES_PER_TABLE)) * ASCII,
    );

    for (let node = 0; node < units.length; node++) {
      for (let child = firstChild[node] ?? 0; child < (firstChild[node + 1] ?? 0); child++) {
        const fallback = node === 0 ? 0 : this.step(this.fallbacks[node] ?? 0, units[child] ?? 0);
        this.fallbacks[child] = fallback;
        this.endings[child] = lengths[child] ? child : (this.endings[fallback] ?? 0);
      }
      if (node * ASCII >= this.table.length) continue;
      for (let unit = 0; unit < ASCII; unit++) this.table[node * ASCII + unit] = this.step(node, unit);
      this.tabledNodes++;
    }
  }

  get byteLength(): number {
    const { units, firstChild, lengths } = this.trie;
    const arrays = [units, firstChild, lengths, this.fallbacks, this.endings, this.table];
    return arrays.reduce((sum, { byteLength }) => sum + byteLength, 0);
  }

  /** Visits the terms that end at each place, longest first, until `visit` says that it has enough there. */
  scan(text: string, visit: (start: number, end: number) => boolean): void {
    const { endings, fallbacks, trie } = this;
    for (let node = 0, end = 1; end <= text.length; end++) {
      node = this.step(node, text.charCodeAt(end - 1));
      let term = endings[node] ?? 0;
      while (term !== 0 && !visit(end - (trie.lengths[term] ?? 0), end))
        term = endings[fallbacks[term] ?? 0] ?? 0;
    }
  }

  private step(from: number, unit: number): number {
    const { units, firstChild } = this.trie;
    for (let node = from; ; node = this.fallbacks[node] ?? 0) {
      if (node < this.tabledNodes && unit < ASCII) return this.table[node * ASCII + unit] ?? 0;
      let low = firstChild[node] ?? 0;
      let high = firstChild[node + 1] ?? 0;
      while (low < high) {
        const middle = (low + high) >>> 1;
        const found = units[middle] ?? 0;
        if (found === unit) return middle;
        if (found < unit) low = middle + 1;
        else high = middle;
      }
      if (node === 0) return 0;
    }
  }
}
