import { rarityOf, WEIGHT_UNIT, type BaseModel } from '../src/base/base-model';
import { byGroup, SIGNAL_BUCKETS, type Group } from '../src/features/space';
import { Regression, type Case } from '../src/fitting/regression';
import { SIGNALS, type Signal } from '../src/signals/catalogue';
import { commonnessIn } from './commonness';
import { importancesIn } from './importance';
import { PRIORS } from './priors';
import { offsetsByScript } from './scripts';
import type { Row, Source } from './sources';

const PASSES = 8;
const TEXT = { offset: -1.5, freedom: 50, decay: 0.6, share: 0.7 };
const SIGNAL = { offset: -3, freedom: 0.1 };
/** Smaller weights change no score, and would triple the file. */
const MIN_WEIGHT = 0.04;

const priors = new Float32Array(SIGNAL_BUCKETS);
for (const signal of Object.keys(SIGNALS) as Signal[]) priors[SIGNALS[signal][0]] = PRIORS[signal] ?? 0;

/**
 * Fits the text and the signals apart, and adds them. Fitted together, the text would explain everything by words
 * that only these sources use, and leave nothing to the signals, which are what carries over to other sites.
 */
export function fit(sources: Source[]): BaseModel {
  const commonness = commonnessIn(sources);
  const rarity = rarityOf(commonness, TEXT.decay);
  const regress = (bias: number, free: Partial<Record<Group, number>>, offsetOf: (row: Row) => number) => {
    const cases = sources.flatMap((source) =>
      importancesIn(source).map(([row, importance]): Case => ({
        features: row.features,
        label: row.label,
        importance,
        offset: offsetOf(row),
        maxPull: Infinity,
      })),
    );
    const buckets = free.signals ? priors.map((prior) => Number(prior !== 0)) : rarity;
    const regression = new Regression({ bias, groups: byGroup((group) => free[group] ?? 0), buckets });
    Array.from(regression.fit(cases, PASSES));
    return regression;
  };
  const text = regress(
    0,
    { shortWords: TEXT.freedom / 2, longWords: TEXT.freedom / 2, spelling: TEXT.freedom },
    offsetsByScript(sources, TEXT.offset),
  );
  const signals = regress(1, { signals: SIGNAL.freedom }, ({ features }) =>
    features.signals.reduce((sum, bucket) => sum + (priors[bucket] ?? 0), SIGNAL.offset),
  );
  const weights = Int16Array.from(text.weights, (textWeight, bucket) => {
    const weight = TEXT.share * textWeight + (priors[bucket] ?? 0) + (signals.weights[bucket] ?? 0);
    return Math.abs(weight) < MIN_WEIGHT ? 0 : Math.round(weight / WEIGHT_UNIT);
  });
  return { version: 'unreleased', bias: SIGNAL.offset + signals.bias, weights, commonness };
}
