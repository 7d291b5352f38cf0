import { rarityOf, type BaseModel } from '../base/base-model';
import { byGroup, SIGNAL_BUCKETS, type Group } from '../features/space';
import type { Freedom } from '../fitting/regression';
import { inBlocks } from './pace';
import type { Tally } from './tally';

type Range = readonly [oneClass: number, bothClasses: number];

/**
 * Labels of one class cannot tell what marks spam from what all of a site's comments have. So they move only what is
 * distinctive: long words, addresses and names.
 */
const BY_GROUP: Record<Group, Range> = {
  signals: [0, 1],
  author: [10, 10],
  addresses: [25, 10],
  form: [0, 4],
  shortWords: [1.6, 8],
  longWords: [20, 8],
  spelling: [6, 30],
};
const BIAS: Range = [0, 2];
const DECAY_WITH_COMMONNESS = 0.8;
/** The factor for a signal that the base model has no weight for. */
const UNKNOWN_SIGNAL = 1.5;
/** How much of a bucket's freedom depends on how unevenly the two classes use it. */
const UNEVENNESS_SHARE = 0.5;

/** How far a site may move each weight. `contrast` runs from 0, for labels of one class, to 1, for many of both. */
export function* freedomFor(base: BaseModel, tally: Tally, contrast: number): Generator<void, Freedom> {
  const within = ([from, to]: Range) => from + (to - from) * contrast;
  const buckets = rarityOf(base.commonness, DECAY_WITH_COMMONNESS);
  for (let bucket = 0; bucket < SIGNAL_BUCKETS; bucket++)
    buckets[bucket] = base.weights[bucket] ? 1 : UNKNOWN_SIGNAL;
  if (contrast > 0) yield* favourUneven(buckets, tally, UNEVENNESS_SHARE * contrast);
  return { bias: within(BIAS), groups: byGroup((group) => within(BY_GROUP[group])), buckets };
}

/** Scales by the squared log-ratio that naive Bayes would use, which finds the telling features in few labels. */
function favourUneven(freedom: Float32Array, { spam, ham }: Tally, share: number): Generator<void> {
  // The larger class is scaled down, since the smaller one limits what is known.
  const size = Math.min(spam.size, ham.size);
  return inBlocks((start, end) => {
    for (let bucket = start; bucket < end; bucket++) {
      const inSpam = spam.counts[bucket] ?? 0;
      const inHam = ham.counts[bucket] ?? 0;
      if (inSpam + inHam === 0) continue;
      const logRatio = Math.log((1 + (inSpam * size) / spam.size) / (1 + (inHam * size) / ham.size));
      freedom[bucket] = (freedom[bucket] ?? 0) * (1 - share + share * logRatio ** 2);
    }
  });
}
