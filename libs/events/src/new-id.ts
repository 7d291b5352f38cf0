import { randomFillSync } from 'node:crypto';
import { v7 } from 'uuid';

const ID_BYTES = 16;
const randomness = Buffer.alloc(256 * ID_BYTES);
let used = randomness.length;
const last = { msecs: 0, seq: 0 };

/** A UUIDv7 that sorts after the last. On its own, the library would ask the system for each one's random bytes. */
export function newId(): string {
  if (used === randomness.length) {
    randomFillSync(randomness);
    used = 0;
  }
  const random = randomness.subarray(used, (used += ID_BYTES));
  const now = Date.now();
  last.seq = now > last.msecs ? random.readUInt32BE() >>> 1 : last.seq + 1;
  last.msecs = Math.max(now, last.msecs);
  return v7({ msecs: last.msecs, seq: last.seq, random });
}
