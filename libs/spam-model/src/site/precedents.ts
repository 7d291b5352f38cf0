import { toSigned, toUnsigned, type VarintReader } from '../encoding/varints';
import { BUCKETS, type Features } from '../features/space';

export const MAX_PRECEDENTS = 1000;
export const MARKS = 12;
/** Likeness rises from 0 to 1 between these numbers of shared marks. */
const SHARED = { none: 2, full: 4.5 };
/** A comment shares one more mark by chance for this many of its own. */
const FEATURES_PER_CHANCE = 50;
const SHIFT_STEP = 1 / 8;
const MAX_SHIFT_STEPS = 127;

/** A label that the weights do not account for. */
export interface Precedent {
  /** Its most distinctive buckets, `MARKS` at most. */
  marks: number[];
  /** The log-odds to add to a comment that is like it. */
  shift: number;
}

/**
 * Recognises the like of single labels. Only the best match counts, so unlike weights, a thousand precedents do not
 * add up to a suspicion of everything.
 */
export class Precedents {
  private constructor(
    private readonly shifts: Int8Array,
    /** Sorted. Each has a bucket in its upper 20 bits, and the index of a precedent in the lower 12. */
    private readonly marks: Uint32Array,
  ) {}

  static of(precedents: readonly Precedent[]): Precedents {
    const steps = precedents.map(({ shift }) =>
      Math.max(-MAX_SHIFT_STEPS, Math.min(MAX_SHIFT_STEPS, Math.round(shift / SHIFT_STEP))),
    );
    const marks = precedents.flatMap(({ marks }, index) => marks.map((bucket) => (bucket << 12) | index));
    return new Precedents(new Int8Array(steps), new Uint32Array(marks).sort());
  }

  static read(reader: VarintReader): Precedents {
    const length = reader.next(MAX_PRECEDENTS + 1);
    const shifts = Int8Array.from({ length }, () => toSigned(reader.next(2 * MAX_SHIFT_STEPS + 1)));
    let bucket = 0;
    const marks = Uint32Array.from(
      { length: reader.next(length * MARKS + 1) },
      () => ((bucket += reader.next(BUCKETS - bucket)) << 12) | reader.next(length),
    );
    return new Precedents(shifts, marks);
  }

  toNumbers(): number[] {
    const { shifts, marks } = this;
    const numbers = [shifts.length, ...Array.from(shifts, toUnsigned), marks.length];
    marks.forEach((mark, at) => numbers.push((mark >>> 12) - ((marks[at - 1] ?? 0) >>> 12), mark & 0xfff));
    return numbers;
  }

  get byteLength(): number {
    return this.shifts.byteLength + this.marks.byteLength;
  }

  /** The strongest pull towards spam, plus the strongest towards ham. */
  shiftFor(features: Features): number {
    const { marks, shifts } = this;
    if (marks.length === 0) return 0;
    const matches = new Map<number, number>();
    const byChance = SHARED.none + features.longWords.length / FEATURES_PER_CHANCE;
    let [up, down] = [0, 0];
    for (const bucket of markable(features)) {
      for (let at = this.firstAt(bucket); at < marks.length && (marks[at] ?? 0) >>> 12 === bucket; at++) {
        const index = (marks[at] ?? 0) & 0xfff;
        const count = (matches.get(index) ?? 0) + 1;
        matches.set(index, count);
        const likeness = Math.max(0, Math.min(1, (count - byChance) / (SHARED.full - SHARED.none)));
        const shift = likeness * (shifts[index] ?? 0) * SHIFT_STEP;
        up = Math.max(up, shift);
        down = Math.min(down, shift);
      }
    }
    return up + down;
  }

  private firstAt(bucket: number): number {
    let [low, high] = [0, this.marks.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.marks[middle] ?? 0) >>> 12 < bucket) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export const markable = ({ longWords, addresses }: Features): number[] => [...longWords, ...addresses];
