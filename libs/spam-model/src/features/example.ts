import { encodeVarints, VarintReader } from '../encoding/varints';
import { read } from '../reading/comment';
import type { Sample } from '../sample';
import { extract } from './extract';
import { BUCKETS, byGroup, GROUP_LIMITS, GROUPS, type Features } from './space';

const VERSION = 1;
/** Two bytes for each feature, and a third for the gaps of 2^14 or more, of which a group has at most 64. */
export const MAX_EXAMPLE_BYTES = 6400;

/** A comment's features without their order: for each group a count, then the gaps between its buckets. */
export function exampleOf(sample: Sample): Uint8Array {
  const { features } = extract(read(sample));
  const numbers = [VERSION];
  for (const group of GROUPS) {
    const buckets = Int32Array.from(features[group]).sort();
    numbers.push(buckets.length);
    buckets.forEach((bucket, at) => numbers.push(bucket - (buckets[at - 1] ?? 0)));
  }
  return encodeVarints(numbers);
}

export function featuresIn(example: Uint8Array): Features {
  const reader = new VarintReader(example, 'example');
  reader.expectVersion(VERSION);
  const features = byGroup((group) => {
    const buckets = new Int32Array(reader.next(GROUP_LIMITS[group] + 1));
    for (let at = 0, bucket = 0; at < buckets.length; at++)
      buckets[at] = bucket += reader.next(BUCKETS - bucket);
    return buckets;
  });
  reader.expectEnd();
  return features;
}
