import { BUCKETS, GROUPS, shareOf, type Features, type Group } from '../features/space';
import { probabilityOf } from '../logistic';
import type { Label } from '../sample';
import { randomFrom, shuffled } from './random';

export interface Case {
  features: Features;
  label: Label;
  /** The log-odds that it has before any of the weights being fitted. */
  offset: number;
  /** How many cases it counts for. */
  importance: number;
  /** The most that it may pull, however misjudged it stays. */
  maxPull: number;
}

/** How far from 0 the weights are expected to lie, as variances. */
export interface Freedom {
  bias: number;
  groups: Record<Group, number>;
  /** A factor for each bucket. */
  buckets: Float32Array;
}

interface Term {
  of: Case;
  /** How much its own log-odds move for each unit of pull. */
  reach: number;
  pull: number;
}

const SEED = 1;
const BISECTIONS = 24;
const NEGLIGIBLE = 1e-5;

/**
 * Logistic regression with a Gaussian prior, by coordinate descent on its dual: each case pulls the weights its way,
 * as hard as it is still misjudged. That needs no learning rate, and settles in a few passes.
 */
export class Regression {
  readonly weights = new Float32Array(BUCKETS);
  bias = 0;
  private readonly groups: Group[];

  constructor(private readonly freedom: Freedom) {
    this.groups = GROUPS.filter((group) => freedom.groups[group] > 0);
  }

  /** Yields after each case, so that the caller can let other work run. */
  *fit(cases: readonly Case[], passes: number): Generator<void> {
    const terms: Term[] = [];
    for (const each of cases) {
      terms.push({ of: each, reach: this.reachOf(each.features), pull: 0 });
      yield;
    }
    const random = randomFrom(SEED);
    for (let pass = 0; pass < passes; pass++) {
      for (const term of shuffled(terms, random)) {
        this.settle(term);
        yield;
      }
    }
  }

  logOddsOf(features: Features): number {
    let logOdds = this.bias;
    for (const group of this.groups) {
      logOdds += sumAt(this.weights, features[group]) * shareOf(group, features[group].length);
    }
    return logOdds;
  }

  private reachOf(features: Features): number {
    const { bias, groups, buckets } = this.freedom;
    let reach = bias;
    for (const group of this.groups) {
      reach += groups[group] * sumAt(buckets, features[group]) * shareOf(group, features[group].length) ** 2;
    }
    return reach;
  }

  private settle(term: Term): void {
    const { features, label, offset, importance, maxPull } = term.of;
    const sign = label === 'spam' ? 1 : -1;
    const unaided = sign * (offset + this.logOddsOf(features)) - term.pull * term.reach;
    let [low, high] = [0, Math.min(maxPull, importance * probabilityOf(-unaided))];
    for (let step = 0; step < BISECTIONS && high - low > NEGLIGIBLE; step++) {
      const pull = (low + high) / 2;
      if (pull < importance * probabilityOf(-unaided - pull * term.reach)) low = pull;
      else high = pull;
    }
    if (Math.abs(high - term.pull) < NEGLIGIBLE) return;
    this.move(features, sign * (high - term.pull));
    term.pull = high;
  }

  private move(features: Features, amount: number): void {
    const { weights, freedom } = this;
    this.bias += amount * freedom.bias;
    for (const group of this.groups) {
      const buckets = features[group];
      const step = amount * freedom.groups[group] * shareOf(group, buckets.length);
      for (let at = 0; at < buckets.length; at++) {
        const bucket = buckets[at] ?? 0;
        weights[bucket] = (weights[bucket] ?? 0) + step * (freedom.buckets[bucket] ?? 0);
      }
    }
  }
}

function sumAt(values: Float32Array, buckets: Int32Array): number {
  let sum = 0;
  for (let at = 0; at < buckets.length; at++) sum += values[buckets[at] ?? 0] ?? 0;
  return sum;
}
