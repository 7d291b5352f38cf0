import { toSigned, toUnsigned, type VarintReader } from '../encoding/varints';
import { BUCKETS } from '../features/space';
import { inBlocks } from './pace';

const MAX_WEIGHTS = 26_000;
const SLOTS_PER_WEIGHT = 1.4;
const SPARE_SLOTS = 64;
const STEP = 1 / 128;
const MAX_STEPS = 2047;

/**
 * What a site adds to the base model's weights, as a hash table. A slot holds a bucket in its upper 20 bits, and a
 * number of steps in the lower 12.
 */
export class WeightTable {
  private readonly slots: Int32Array;

  private constructor(size: number) {
    this.slots = new Int32Array(Math.ceil(size * SLOTS_PER_WEIGHT) + SPARE_SLOTS);
  }

  /** Rounds a weight for every bucket, and keeps the largest. */
  static *of(weights: Float32Array): Generator<void, WeightTable> {
    const countsBySize = new Int32Array(MAX_STEPS + 1);
    yield* eachRounded(weights, (_, steps) => {
      countsBySize[Math.abs(steps)] = (countsBySize[Math.abs(steps)] ?? 0) + 1;
    });
    let [least, larger] = [MAX_STEPS, 0];
    while (least > 1 && larger + (countsBySize[least] ?? 0) < MAX_WEIGHTS)
      larger += countsBySize[least--] ?? 0;
    let roomForLeast = Math.min(MAX_WEIGHTS - larger, countsBySize[least] ?? 0);
    const table = new WeightTable(larger + roomForLeast);
    yield* eachRounded(weights, (bucket, steps) => {
      if (Math.abs(steps) > least || (Math.abs(steps) === least && roomForLeast-- > 0))
        table.set(bucket, steps);
    });
    return table;
  }

  static read(reader: VarintReader): WeightTable {
    const size = reader.next(MAX_WEIGHTS + 1);
    const table = new WeightTable(size);
    for (let left = size, bucket = 0; left > 0; left--) {
      bucket += reader.next(BUCKETS - bucket);
      table.set(bucket, toSigned(reader.next(2 * MAX_STEPS + 1)));
    }
    return table;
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

  private set(bucket: number, steps: number): void {
    this.slots[this.slotOf(bucket)] = (bucket << 12) | (steps & 0xfff);
  }

  private slotOf(bucket: number): number {
    const { slots } = this;
    for (let at = ((Math.imul(bucket, 0x9e3779b1) >>> 17) * slots.length) >>> 15; ; at++) {
      if (at === slots.length) at = 0;
      const slot = slots[at] ?? 0;
      if (slot === 0 || slot >>> 12 === bucket) return at;
    }
  }
}

const stepsIn = (slot: number): number => (slot << 20) >> 20;

function eachRounded(weights: Float32Array, visit: (bucket: number, steps: number) => void): Generator<void> {
  return inBlocks((start, end) => {
    for (let bucket = start; bucket < end; bucket++) {
      const weight = weights[bucket] ?? 0;
      if (weight >= -STEP / 2 && weight <= STEP / 2) continue;
      visit(bucket, Math.max(-MAX_STEPS, Math.min(MAX_STEPS, Math.round(weight / STEP))));
    }
  });
}
