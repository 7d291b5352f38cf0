// Stored examples are made of these buckets: a change here needs a new version of their encoding.
export const BUCKETS = 1 << 20;
/** The lowest buckets belong to the named signals, so that no word collides with one. */
export const SIGNAL_BUCKETS = 256;

/** The groups of features, in the order in which they are listed, and how many each may have. */
export const GROUP_LIMITS = {
  signals: SIGNAL_BUCKETS,
  author: 64,
  addresses: 128,
  form: 96,
  shortWords: 384,
  longWords: 384,
  spelling: 1536,
};
export type Group = keyof typeof GROUP_LIMITS;
export const GROUPS = Object.keys(GROUP_LIMITS) as Group[];

/** The distinct buckets that a comment falls in. */
export type Features = Record<Group, Int32Array>;

export function byGroup<T>(valueFor: (group: Group) => T): Record<Group, T> {
  return {
    signals: valueFor('signals'),
    author: valueFor('author'),
    addresses: valueFor('addresses'),
    form: valueFor('form'),
    shortWords: valueFor('shortWords'),
    longWords: valueFor('longWords'),
    spelling: valueFor('spelling'),
  };
}

/** Keeps one word in a comment of two from counting as much as a whole text. */
const PADDING = { author: 2, addresses: 4, form: 12, shortWords: 4, longWords: 4, spelling: 20 };

/** What each feature of a group counts for: a long text weighs no more than a short one. */
export const shareOf = (group: Group, count: number): number =>
  group === 'signals' ? 1 : 1 / Math.sqrt(count + PADDING[group]);
