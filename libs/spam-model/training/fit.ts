import { WEIGHT_UNIT, type BaseModel } from '../src/base/base-model';
import { BUCKETS, shareOf } from '../src/features/space';
import { probabilityOf } from '../src/logistic';
import { isBlog, type Source } from './sources';

export function fit(sources: Source[]): BaseModel {
  const weights = new Float32Array(BUCKETS);
  const groups = ['signals', 'words'] as const;
  const rows = sources.flatMap((source) =>
    source.rows.map((row, at) => ({ ...row, step: isBlog(source) ? 0.5 : 0.1, order: (at * 0.618034) % 1 })),
  );
  rows.sort((a, b) => a.order - b.order);
  for (let epoch = 0; epoch < 8; epoch++) {
    for (const { features, label, step } of rows) {
      let logOdds = -2;
      for (const group of groups)
        for (const b of features[group])
          logOdds += (weights[b] ?? 0) * shareOf(group, features[group].length);
      const error = Number(label === 'spam') - probabilityOf(logOdds);
      for (const group of groups)
        for (const b of features[group])
          weights[b] = (weights[b] ?? 0) + step * error * shareOf(group, features[group].length);
    }
  }
  return {
    version: '0',
    bias: -2,
    weights: Int16Array.from(weights, (w) => (Math.abs(w) < 0.08 ? 0 : Math.round(w / WEIGHT_UNIT))),
    commonness: new Uint8Array(BUCKETS),
  };
}
