import { WEIGHT_UNIT, type BaseModel } from './base/base-model';
import type { Extraction } from './features/extract';
import { shareOf, type Group } from './features/space';
import type { SiteModel } from './site/site-model';

const TEXT_GROUPS = ['shortWords', 'longWords', 'spelling'] as const;

/** A comment's log-odds of spam, and the parts that they are the sum of. */
export class Weighing {
  readonly logOdds: number;
  readonly bySignal: [bucket: number, weight: number][] = [];
  /** A feature counts once, so a repeated word has its weight where it first stands. */
  readonly byWord: number[];
  readonly author: number;
  readonly addresses: number;
  readonly precedent: number;

  constructor(
    private readonly base: BaseModel,
    private readonly site: SiteModel | undefined,
    private readonly extraction: Extraction,
  ) {
    const { features, origins, wordCount } = extraction;
    this.byWord = new Array<number>(wordCount).fill(0);
    this.author = this.sum('author');
    this.addresses = this.sum('addresses');
    this.precedent = site?.precedents.shiftFor(features) ?? 0;
    let logOdds = base.bias + (site?.bias ?? 0) + this.author + this.addresses + this.precedent;
    for (const bucket of features.signals) {
      const weight = this.weightOf(bucket);
      this.bySignal.push([bucket, weight]);
      logOdds += weight;
    }
    for (const group of TEXT_GROUPS) logOdds += this.sum(group, origins[group]);
    this.logOdds = logOdds;
  }

  private weightOf(bucket: number): number {
    return (
      (this.base.weights[bucket] ?? 0) * WEIGHT_UNIT + (this.site ? this.site.weights.weightOf(bucket) : 0)
    );
  }

  private sum(group: Group, origins?: Int32Array): number {
    const { byWord } = this;
    const buckets = this.extraction.features[group];
    const share = shareOf(group, buckets.length);
    let total = 0;
    for (let at = 0; at < buckets.length; at++) {
      const weight = this.weightOf(buckets[at] ?? 0) * share;
      total += weight;
      if (!origins) continue;
      const index = origins[at] ?? 0;
      byWord[index] = (byWord[index] ?? 0) + weight;
    }
    return total;
  }
}
