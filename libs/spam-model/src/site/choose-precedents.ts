import type { BaseModel } from '../base/base-model';
import { BUCKETS } from '../features/space';
import type { Case } from '../fitting/regression';
import { markable, MARKS, MAX_PRECEDENTS, Precedents, type Precedent } from './precedents';
import type { Tally } from './tally';

/** In log-odds, on the side of the label: what needs no precedent, and what a precedent aims at. */
const MARGIN = { enough: 1, wanted: 3.5 };
const MANY_LABELS = { count: 8, share: 0.02 };
const MAX_MARK_COMMONNESS = 4;

/** Makes a precedent of each label that is still misjudged, or barely right. The worst come first. */
export function* choosePrecedents(
  { commonness }: BaseModel,
  cases: readonly Case[],
  { spam, ham }: Tally,
  logOddsOf: (each: Case) => number,
): Generator<void, Precedents> {
  const wanting: { each: Case; shortfall: number }[] = [];
  for (const each of cases) {
    const margin = each.label === 'spam' ? logOddsOf(each) : -logOddsOf(each);
    if (margin < MARGIN.enough) wanting.push({ each, shortfall: MARGIN.wanted - margin });
    yield;
  }
  wanting.sort((a, b) => b.shortfall - a.shortfall);

  const many = Math.max(MANY_LABELS.count, MANY_LABELS.share * cases.length);
  const precedents: Precedent[] = [];
  for (const { each, shortfall } of wanting.slice(0, MAX_PRECEDENTS)) {
    const isSpam = each.label === 'spam';
    const [own, other] = isSpam ? [spam.counts, ham.counts] : [ham.counts, spam.counts];
    // Best is what a few labels share, as the core of a campaign. What very many share may be just the language.
    const rankOf = (bucket: number) => {
      const count = own[bucket] ?? 0;
      return 2 * (commonness[bucket] ?? 0) + (count > many ? 9 : count === 1 ? 3 : count === 2 ? 1 : 0);
    };
    const marks = markable(each.features)
      .filter((bucket) => other[bucket] === 0 && (commonness[bucket] ?? 0) <= MAX_MARK_COMMONNESS)
      .map((bucket) => rankOf(bucket) * BUCKETS + bucket);
    const best = new Int32Array(marks).sort().subarray(0, MARKS);
    precedents.push({
      marks: Array.from(best, (ranked) => ranked % BUCKETS),
      shift: isSpam ? shortfall : -shortfall,
    });
    yield;
  }
  return Precedents.of(precedents);
}
