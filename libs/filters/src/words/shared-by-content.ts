import { LRUCache } from 'lru-cache';
import { createHash } from 'node:crypto';

const MAX_ENTRIES = 2000;
const MAX_BYTES = 64 * 1024 * 1024;

/**
 * Builds once for equal input, whichever site or policy version asks. The key is the whole input, so a site
 * can only get what it would have built itself. A filter keeps what it has when the cache lets go of it.
 */
export function sharedByContent<Input extends unknown[], Built extends { byteLength: number }>(
  build: (...input: Input) => Built,
): (...input: Input) => Built {
  const cache = new LRUCache<string, Built>({
    max: MAX_ENTRIES,
    maxSize: MAX_BYTES,
    sizeCalculation: ({ byteLength }) => Math.max(1, byteLength),
  });
  return (...input) => {
    const key = createHash('sha256').update(JSON.stringify(input)).digest('base64');
    const built = cache.get(key) ?? build(...input);
    cache.set(key, built);
    return built;
  };
}
