import { encodeVarints, toSigned, toUnsigned, VarintReader } from '../encoding/varints';
import { BUCKETS } from '../features/space';

export const MAX_SITE_WEIGHTS = 36_000;
const VERSION = 1;
/** A slot holds a bucket in its upper 20 bits and a weight in the lower 12. */
const MAX_STEPS = 2047;
const SLOTS_PER_WEIGHT = 4 / 3;
const MILLIONTHS = 1e6;
const MAX_NUMBER = 1 << 28;

/** What a site's labels add to the base model's weights, in a hash table of four bytes a slot. */
export class SiteModel {
  private readonly slots: Int32Array;

  /** `steps` pairs each bucket, in rising order, with its weight as a multiple of `unit`. */
  constructor(
    readonly bias: number,
    readonly unit: number,
    steps: readonly (readonly [number, number])[],
  ) {
    this.slots = new Int32Array(Math.ceil(steps.length * SLOTS_PER_WEIGHT) + 64);
    for (const [bucket, step] of steps) this.slots[this.slotOf(bucket)] = (bucket << 12) | (step & 0xfff);
  }

  /** Rounds the weights, and keeps those that are left. `buckets` rise. */
  static of(bias: number, buckets: ArrayLike<number>, weightOf: (bucket: number) => number): SiteModel {
    const weights = Array.from(buckets, weightOf);
    const largest = weights.reduce((most, weight) => Math.max(most, Math.abs(weight)), 1);
    const unit = Math.ceil((largest / MAX_STEPS) * MILLIONTHS) / MILLIONTHS;
    const steps = weights.map((weight, at) => [buckets[at] ?? 0, Math.round(weight / unit)] as const);
    const rounded = Math.round(bias * MILLIONTHS) / MILLIONTHS || 0;
    return new SiteModel(
      rounded,
      unit,
      steps.filter(([, step]) => step !== 0),
    );
  }

  get byteLength(): number {
    return this.slots.byteLength;
  }

  weightOf(bucket: number): number {
    return stepIn(this.slots[this.slotOf(bucket)] ?? 0) * this.unit;
  }

  steps(): [number, number][] {
    const filled = new Uint32Array(this.slots.filter((slot) => slot !== 0)).sort();
    return Array.from(filled, (slot) => [slot >>> 12, stepIn(slot)]);
  }

  private slotOf(bucket: number): number {
    const { slots } = this;
    for (
      let at = (Math.imul(bucket, 0x9e3779b1) >>> 4) % slots.length;
      ;
      at = at + 1 === slots.length ? 0 : at + 1
    ) {
      const slot = slots[at] ?? 0;
      if (slot === 0 || slot >>> 12 === bucket) return at;
    }
  }
}

const stepIn = (slot: number): number => (slot << 20) >> 20;

export function encodeSiteModel(model: SiteModel): Uint8Array {
  const steps = model.steps();
  const { bias, unit } = model;
  const numbers = [
    VERSION,
    toUnsigned(Math.round(bias * MILLIONTHS)),
    Math.round(unit * MILLIONTHS),
    steps.length,
  ];
  steps.forEach(([bucket, step], at) => numbers.push(bucket - (steps[at - 1]?.[0] ?? 0), toUnsigned(step)));
  return encodeVarints(numbers);
}

export function decodeSiteModel(bytes: Uint8Array): SiteModel {
  const reader = new VarintReader(bytes, 'site model');
  reader.expectVersion(VERSION);
  const bias = toSigned(reader.next(MAX_NUMBER)) / MILLIONTHS;
  const unit = reader.next(MAX_NUMBER) / MILLIONTHS;
  let bucket = 0;
  const steps = Array.from({ length: reader.next(MAX_SITE_WEIGHTS + 1) }, () => {
    bucket += reader.next(BUCKETS - bucket);
    return [bucket, toSigned(reader.next(2 * MAX_STEPS + 1))] as const;
  });
  reader.expectEnd();
  return new SiteModel(bias, unit, steps);
}
