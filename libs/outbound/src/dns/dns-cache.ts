import { LRUCache } from 'lru-cache';
import type { DnsAnswer } from './dns-client';

export const MAX_NAMES = 20_000;
const MAX_TTL_SECONDS = 3600;

interface Entry {
  addresses: Promise<string[]>;
  expiresAt: number;
}

/** Keeps each site's answers for their TTL. Those who ask at once share one query, and a failure is not kept. */
export class DnsCache {
  private readonly entries = new LRUCache<string, Entry>({ max: MAX_NAMES });

  constructor(private readonly now: () => number = () => performance.now()) {}

  addressesOf(site: string, name: string, ask: () => Promise<DnsAnswer>): Promise<string[]> {
    const key = `${site} ${name}`;
    const known = this.entries.get(key);
    if (known && this.now() < known.expiresAt) return known.addresses;
    const entry: Entry = {
      expiresAt: Infinity,
      addresses: ask().then(
        ({ addresses, ttlSeconds }) => {
          entry.expiresAt = this.now() + Math.min(ttlSeconds, MAX_TTL_SECONDS) * 1000;
          return addresses;
        },
        (error: unknown) => {
          entry.expiresAt = -Infinity;
          throw error;
        },
      ),
    };
    this.entries.set(key, entry);
    return entry.addresses;
  }
}
