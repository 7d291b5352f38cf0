import { BUCKETS, GROUPS } from '../features/space';
import type { Case } from '../fitting/regression';
import type { Label } from '../sample';

/** For each class, how many labels it has, and how many of them fall in each bucket. */
export type Tally = Record<Label, { size: number; counts: Uint16Array }>;

export function* tallyOf(cases: readonly Case[]): Generator<void, Tally> {
  const tally = {
    spam: { size: 0, counts: new Uint16Array(BUCKETS) },
    ham: { size: 0, counts: new Uint16Array(BUCKETS) },
  };
  for (const { features, label } of cases) {
    tally[label].size++;
    for (const group of GROUPS) count(features[group], tally[label].counts);
    yield;
  }
  return tally;
}

function count(buckets: Int32Array, counts: Uint16Array): void {
  for (const bucket of buckets) counts[bucket] = (counts[bucket] ?? 0) + 1;
}
