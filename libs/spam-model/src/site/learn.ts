import type { BaseModel } from '../base/base-model';
import { baseLogOdds } from '../base/log-odds';
import { featuresIn } from '../features/example';
import { GROUPS, shareOf } from '../features/space';
import { probabilityOf } from '../logistic';
import type { Label } from '../sample';
import { MAX_SITE_WEIGHTS, SiteModel } from './site-model';

export interface LabelledExample {
  example: Uint8Array;
  label: Label;
}

export async function learn(base: BaseModel, examples: readonly LabelledExample[]): Promise<SiteModel> {
  const weights = new Map<number, number>();
  for (const { example, label } of examples) {
    const features = featuresIn(example);
    const error = Number(label === 'spam') - probabilityOf(baseLogOdds(base, features));
    for (const group of GROUPS.slice(1)) {
      const step = 2 * error * shareOf(group, features[group].length);
      for (const bucket of features[group]) weights.set(bucket, (weights.get(bucket) ?? 0) + step);
    }
    await Promise.resolve();
  }
  const buckets = Int32Array.from(weights.keys()).sort().subarray(0, MAX_SITE_WEIGHTS);
  return SiteModel.of(0, buckets, (bucket) => weights.get(bucket) ?? 0);
}
