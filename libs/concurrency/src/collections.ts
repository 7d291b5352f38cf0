/** The newest item for each key. One SQL statement may change a row only once. */
export function latestBy<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
  isNewer: (item: Item, other: Item) => boolean,
): Item[] {
  const latest = new Map<string, Item>();
  for (const item of items) {
    const known = latest.get(keyOf(item));
    if (known === undefined || isNewer(item, known)) latest.set(keyOf(item), item);
  }
  return [...latest.values()];
}

/** Splits items, in order, into chunks within `limit`. An item that is over the limit goes alone. */
export function chunkBySize<Item>(
  items: readonly Item[],
  limit: number,
  sizeOf: (item: Item) => number,
): Item[][] {
  const chunks: Item[][] = [];
  let current: Item[] = [];
  let room = -1;
  for (const item of items) {
    const size = sizeOf(item);
    if (size > room) {
      chunks.push((current = []));
      room = limit;
    }
    current.push(item);
    room -= size;
  }
  return chunks;
}
