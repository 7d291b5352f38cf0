import { toSigned, toUnsigned, type VarintReader } from '../encoding/varints';
import { BUCKETS } from '../features/space';

export const MAX_WEIGHTS = 26_000;
/** A slot holds a bucket in its upper 20 bits, and in the lower 12 a weight as a number of steps. */
const MAX_STEPS = 2047;
const STEP = 1 / 128;
const SLOTS_PER_WEIGHT = 1.4;
const BLOCK = 1 << 15;

type Entry = readonly [bucket: number, steps: number];

/** What a site adds to the base model's weights, in a hash table of four bytes a slot. */
export class WeightTable {
  private readonly slots: Int32Array;

  private constructor(entries: readonly Entry[]) {
    this.slots = new Int32Array(Math.ceil(entries.length * SLOTS_PER_WEIGHT) + 64);
    for (const [bucket, steps] of entries) this.slots[this.slotOf(bucket)] = (bucket << 12) | (steps & 0xfff);
  }

  /** Rounds a weight for every bucket, and keeps the largest. */
  static *of(weights: Float32Array): Generator<void, WeightTable> {
    const sizes = new Int32Array(MAX_STEPS + 1);
    const used: number[] = [];
    for (let start = 0; start < BUCKETS; start += BLOCK) {
      for (const bucket of usedIn(weights, start)) {
        const size = Math.abs(stepsFor(weights[bucket] ?? 0));
        sizes[size] = (sizes[size] ?? 0) + 1;
        used.push(bucket);
      }
      yield;
    }
    let least = MAX_STEPS;
    for (let kept = sizes[least] ?? 0; least > 1 && kept < MAX_WEIGHTS;) kept += sizes[--least] ?? 0;
    const sizeOf = (bucket: number) => Math.abs(stepsFor(weights[bucket] ?? 0));
    const above = used.filter((bucket) => sizeOf(bucket) > least);
    yield;
    const kept = above.concat(used.filter((bucket) => sizeOf(bucket) === least)).slice(0, MAX_WEIGHTS);
    yield;
    return new WeightTable(
      Array.from(new Int32Array(kept).sort(), (bucket) => [bucket, stepsFor(weights[bucket] ?? 0)]),
    );
  }

  static read(reader: VarintReader): WeightTable {
    let bucket = 0;
    return new WeightTable(
      Array.from({ length: reader.next(MAX_WEIGHTS + 1) }, () => [
        (bucket += reader.next(BUCKETS - bucket)),
        toSigned(reader.next(2 * MAX_STEPS + 1)),
      ]),
    );
  }

  toNumbers(): number[] {
    const filled = new Uint32Array(this.slots.filter((slot) => slot !== 0)).sort();
    const numbers = [filled.length];
    filled.forEach((slot, at) =>
      numbers.push((slot >>> 12) - ((filled[at - 1] ?? 0) >>> 12), toUnsigned(stepsIn(slot))),
    );
    return numbers;
  }

  get byteLength(): number {
    return this.slots.byteLength;
  }

  weightOf(bucket: number): number {
    return stepsIn(this.slots[this.slotOf(bucket)] ?? 0) * STEP;
  }

  private slotOf(bucket: number): number {
    const { slots } = this;
    for (let at = (Math.imul(bucket, 0x9e3779b1) >>> 4) % slots.length; ; at = (at + 1) % slots.length) {
      const slot = slots[at] ?? 0;
      if (slot === 0 || slot >>> 12 === bucket) return at;
    }
  }
}

const stepsIn = (slot: number): number => (slot << 20) >> 20;
const stepsFor = (weight: number): number =>
  Math.max(-MAX_STEPS, Math.min(MAX_STEPS, Math.round(weight / STEP)));

function usedIn(weights: Float32Array, start: number): number[] {
  const used: number[] = [];
  for (let bucket = start; bucket < start + BLOCK; bucket++) if (weights[bucket] !== 0) used.push(bucket);
  return used;
}
