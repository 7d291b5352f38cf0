import { MAX_COMMONNESS } from '../src/base/base-model';
import { BUCKETS } from '../src/features/space';
import { withLabel, type Source } from './sources';

/** The share of comments at which commonness is 1. Each further level doubles it. */
const RARE = 1 / 500;
const MIN_COMMENTS = 3;
const WORDED = ['author', 'addresses', 'shortWords', 'longWords', 'spelling'] as const;

/** How common each bucket is in the ham of the source that uses it most, so that every language has its say. */
export function commonnessIn(sources: Source[]): Uint8Array {
  const commonness = new Uint8Array(BUCKETS);
  for (const { rows } of sources) {
    const ham = withLabel(rows, 'ham');
    const counts = new Uint16Array(BUCKETS);
    for (const { features } of ham) {
      for (const group of WORDED)
        for (const bucket of features[group]) counts[bucket] = (counts[bucket] ?? 0) + 1;
    }
    counts.forEach((count, bucket) => {
      if (count < MIN_COMMENTS) return;
      const level = Math.min(MAX_COMMONNESS, 1 + Math.floor(Math.log2(count / ham.length / RARE)));
      commonness[bucket] = Math.max(commonness[bucket] ?? 0, level);
    });
  }
  return commonness;
}
