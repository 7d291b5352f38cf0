/** Nodes are numbered level by level from the root, 0, so that a node's children are neighbours, in order. */
export interface Trie {
  /** The UTF-16 unit that leads to each node. */
  units: Uint16Array;
  /** A node's children run from its entry here up to the next node's. */
  firstChild: Uint32Array;
  /** The length of the term that ends at each node, or 0. */
  lengths: Uint16Array;
}

/** Builds straight into typed arrays: an object for each node would take twenty times the memory. */
export function buildTrie(terms: string[]): Trie {
  const sorted = [...new Set(terms)].filter((term) => term !== '').sort();
  const size = sorted.reduce((sum, term, at) => sum + term.length - sharedLength(term, sorted[at - 1]), 1);
  const trie = {
    units: new Uint16Array(size),
    firstChild: new Uint32Array(size + 1),
    lengths: new Uint16Array(size),
  };

  // Each node stands for the range of sorted terms that start with its prefix.
  const [from, to, depths] = [new Uint32Array(size), new Uint32Array(size), new Uint16Array(size)];
  to[0] = sorted.length;
  let next = 1;
  for (let node = 0; node < size; node++) {
    const depth = depths[node] ?? 0;
    const end = to[node] ?? 0;
    let at = from[node] ?? 0;
    if (sorted[at]?.length === depth) {
      trie.lengths[node] = depth;
      at++;
    }
    trie.firstChild[node] = next;
    for (; at < end; next++) {
      const unit = sorted[at]?.charCodeAt(depth) ?? 0;
      trie.units[next] = unit;
      depths[next] = depth + 1;
      from[next] = at;
      while (at < end && sorted[at]?.charCodeAt(depth) === unit) at++;
      to[next] = at;
    }
  }
  trie.firstChild[size] = size;
  return trie;
}

function sharedLength(term: string, other = ''): number {
  let length = 0;
  while (length < other.length && term.charCodeAt(length) === other.charCodeAt(length)) length++;
  return length;
}
