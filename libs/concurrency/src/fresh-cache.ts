import { LRUCache } from 'lru-cache';

/**
 * Remembers a look-up for a moment, and shares one that is under way. A change that another process made
 * shows within `maxAgeMs`. Neither a miss nor a failure is remembered.
 */
export class FreshCache<Value> {
  private readonly entries: LRUCache<string, Promise<Value | undefined>>;

  constructor(
    private readonly load: (key: string) => Promise<Value | undefined>,
    { maxAgeMs, maxEntries }: { maxAgeMs?: number; maxEntries: number },
  ) {
    // With `max`, the room for every entry would be taken at once.
    this.entries = new LRUCache({
      maxSize: maxEntries,
      sizeCalculation: () => 1,
      ttl: maxAgeMs,
      ttlResolution: 0,
    });
  }

  get(key: string): Promise<Value | undefined> {
    const known = this.entries.get(key);
    if (known) return known;

    const loading = this.load(key);
    const forget = () => {
      if (this.entries.peek(key) === loading) this.entries.delete(key);
    };
    this.entries.set(key, loading);
    loading.then((value) => {
      if (value === undefined) forget();
    }, forget);
    return loading;
  }

  clear(): void {
    this.entries.clear();
  }
}
