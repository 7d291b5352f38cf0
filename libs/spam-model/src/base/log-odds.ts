import { shareOf, type Features } from '../features/space';
import { BASE_GROUPS, WEIGHT_UNIT, type BaseModel } from './base-model';

export function baseLogOdds({ bias, weights }: BaseModel, features: Features): number {
  let logOdds = bias;
  for (const group of BASE_GROUPS) {
    const buckets = features[group];
    let sum = 0;
    for (let at = 0; at < buckets.length; at++) sum += weights[buckets[at] ?? 0] ?? 0;
    logOdds += sum * WEIGHT_UNIT * shareOf(group, buckets.length);
  }
  return logOdds;
}
