import { BUCKETS, type Group } from '../features/space';

/** What every site starts from: a weight for each bucket, and how common the bucket is in ordinary text. */
export interface BaseModel {
  readonly version: string;
  /** The log-odds of spam for a comment with no features. */
  readonly bias: number;
  /** In `WEIGHT_UNIT`s of log-odds. */
  readonly weights: Int16Array;
  /** From 0, for rare or never seen, to `MAX_COMMONNESS`. */
  readonly commonness: Uint8Array;
}

/** Names, addresses and form mean different things on different sites, so only a site's model weighs them. */
export const BASE_GROUPS: readonly Group[] = ['signals', 'shortWords', 'longWords', 'spelling'];
export const WEIGHT_UNIT = 1 / 128;
export const MAX_COMMONNESS = 7;

let blank: BaseModel | undefined;

/** Knows nothing, and takes a comment for ham until a site's labels say otherwise. */
export function blankModel(): BaseModel {
  return (blank ??= {
    version: 'blank',
    bias: -2,
    weights: new Int16Array(BUCKETS),
    commonness: new Uint8Array(BUCKETS),
  });
}

/** A factor for each bucket, which falls by `decay` with each level of commonness. */
export function rarityOf(commonness: Uint8Array, decay: number): Float32Array {
  const factors = Float32Array.from({ length: MAX_COMMONNESS + 1 }, (_, level) => decay ** level);
  const rarity = new Float32Array(BUCKETS);
  for (let bucket = 0; bucket < BUCKETS; bucket++) rarity[bucket] = factors[commonness[bucket] ?? 0] ?? 0;
  return rarity;
}
