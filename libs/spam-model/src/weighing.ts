import { BASE_GROUPS, WEIGHT_UNIT, type BaseModel } from './base/base-model';
import type { Extraction } from './features/extract';
import { GROUP_LIMITS, shareOf, type Group } from './features/space';
import type { SiteModel } from './site/site-model';

const TEXT_GROUPS = ['shortWords', 'longWords', 'spelling'] as const;

const fetched = new Int16Array(Math.max(...Object.values(GROUP_LIMITS)));

/** A comment's log-odds of spam, and the parts that they are the sum of. */
export class Weighing {
  readonly logOdds: number;
  readonly bySignal: [bucket: number, weight: number][] = [];
  /** A feature counts once, so a repeated word has its weight where it first stands. */
  readonly byWord: Float64Array;
  readonly author: number;
  readonly addresses: number;
  readonly form: number;
  readonly precedent: number;

  constructor(
    private readonly base: BaseModel,
    private readonly site: SiteModel | undefined,
    private readonly extraction: Extraction,
  ) {
    const { features, origins, wordCount } = extraction;
    this.byWord = new Float64Array(wordCount);
    this.author = this.sum('author');
    this.addresses = this.sum('addresses');
    this.form = this.sum('form');
    this.precedent = site?.precedents.shiftFor(features) ?? 0;
    let logOdds = site ? site.trust * base.bias + site.bias : base.bias;
    logOdds += this.author + this.addresses + this.form + this.precedent;
    for (const bucket of features.signals) {
      const weight = this.weightOf(bucket, this.baseUnit('signals'));
      this.bySignal.push([bucket, weight]);
      logOdds += weight;
    }
    for (const group of TEXT_GROUPS) logOdds += this.sum(group, origins[group]);
    this.logOdds = logOdds;
  }

  private baseUnit(group: Group): number {
    return BASE_GROUPS.includes(group) ? (this.site?.trust ?? 1) * WEIGHT_UNIT : 0;
  }

  private weightOf(bucket: number, baseUnit: number): number {
    const { base, site } = this;
    return (base.weights[bucket] ?? 0) * baseUnit + (site ? site.weights.weightOf(bucket) : 0);
  }

  private sum(group: Group, origins?: Int32Array): number {
    const { byWord } = this;
    const buckets = this.extraction.features[group];
    const share = shareOf(group, buckets.length);
    const baseUnit = this.baseUnit(group);
    const { weights } = this.base;
    const siteWeights = this.site?.weights;
    // In a loop of their own, the many cache misses on this table overlap.
    for (let at = 0; at < buckets.length; at++) fetched[at] = weights[buckets[at] ?? 0] ?? 0;
    let total = 0;
    for (let at = 0; at < buckets.length; at++) {
      const weight =
        ((fetched[at] ?? 0) * baseUnit + (siteWeights ? siteWeights.weightOf(buckets[at] ?? 0) : 0)) * share;
      total += weight;
      if (!origins) continue;
      const index = origins[at] ?? 0;
      byWord[index] = (byWord[index] ?? 0) + weight;
    }
    return total;
  }
}
