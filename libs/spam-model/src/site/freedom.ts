import { rarityOf, type BaseModel } from '../base/base-model';
import { byGroup, SIGNAL_BUCKETS, type Group } from '../features/space';
import type { Freedom } from '../fitting/regression';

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

const byBase = new WeakMap<BaseModel, Float32Array>();

/** How far a site may move each weight. `contrast` runs from 0, for labels of one class, to 1, for many of both. */
export function freedomFor(base: BaseModel, contrast: number): Freedom {
  const within = ([from, to]: Range) => from + (to - from) * contrast;
  const buckets = byBase.get(base) ?? bucketFreedom(base);
  byBase.set(base, buckets);
  return { bias: within(BIAS), groups: byGroup((group) => within(BY_GROUP[group])), buckets };
}

function bucketFreedom({ commonness, weights }: BaseModel): Float32Array {
  const freedom = rarityOf(commonness, DECAY_WITH_COMMONNESS);
  for (let bucket = 0; bucket < SIGNAL_BUCKETS; bucket++)
    freedom[bucket] = weights[bucket] ? 1 : UNKNOWN_SIGNAL;
  return freedom;
}
