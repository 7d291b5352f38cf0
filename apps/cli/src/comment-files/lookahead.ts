/** A stream that can be read ahead and wound back, since a pipe cannot be opened twice. */
export class Lookahead<Item> implements AsyncIterable<Item> {
  /** Last in the array is next in the stream. */
  private readonly returned: Item[] = [];

  constructor(private readonly source: AsyncIterator<Item> | Iterator<Item>) {}

  async next(): Promise<Item | undefined> {
    if (this.returned.length > 0) return this.returned.pop();
    const result = await this.source.next();
    return result.done ? undefined : result.value;
  }

  putBack(items: readonly Item[]): void {
    for (const item of items.toReversed()) this.returned.push(item);
  }

  /** The coming items, until their weights add up to `budget`. They stay in the stream. */
  async peek(budget: number, weightOf: (item: Item) => number): Promise<Item[]> {
    const items: Item[] = [];
    let weight = 0;
    for await (const item of this) {
      items.push(item);
      weight += weightOf(item);
      if (weight >= budget) break;
    }
    this.putBack(items);
    return items;
  }

  /** Leaving a loop early does not close the source. */
  [Symbol.asyncIterator](): AsyncIterator<Item> {
    return {
      next: async () => {
        const value = await this.next();
        return value === undefined ? { done: true, value } : { done: false, value };
      },
    };
  }
}
