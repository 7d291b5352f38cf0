import { bucketOf } from './hash';
import { BUCKETS, GROUP_LIMITS, type Group } from './space';

const seen = new Int32Array(BUCKETS / 32);

/** Gathers the distinct buckets of one group, and the word that each came from. One is filled at a time. */
export class Collector {
  private readonly buckets: Int32Array;
  private readonly origins: Int32Array;
  private count = 0;

  constructor(group: Group) {
    this.buckets = new Int32Array(GROUP_LIMITS[group]);
    this.origins = new Int32Array(GROUP_LIMITS[group]);
  }

  get isFull(): boolean {
    return this.count === this.buckets.length;
  }

  add(hash: number, origin = 0): void {
    const bucket = bucketOf(hash);
    const bits = seen[bucket >>> 5] ?? 0;
    if (bits & (1 << bucket) || this.isFull) return;
    seen[bucket >>> 5] = bits | (1 << bucket);
    this.origins[this.count] = origin;
    this.buckets[this.count++] = bucket;
  }

  /** Views of what was gathered, which hold until the next `add`. */
  take(): { buckets: Int32Array; origins: Int32Array } {
    const { count, buckets, origins } = this;
    for (let at = 0; at < count; at++) seen[(buckets[at] ?? 0) >>> 5] = 0;
    this.count = 0;
    return { buckets: buckets.subarray(0, count), origins: origins.subarray(0, count) };
  }
}
