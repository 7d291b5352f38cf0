import type { BaseModel } from '../base/base-model';
import { baseLogOdds } from '../base/log-odds';
import { featuresIn } from '../features/example';
import { Regression, type Case } from '../fitting/regression';
import type { Label } from '../sample';
import { choosePrecedents } from './choose-precedents';
import { freedomFor } from './freedom';
import { paced } from './pace';
import { limitPull } from './pull';
import { siteModelOf, type SiteModel } from './site-model';
import { tallyOf } from './tally';
import { WeightTable } from './weight-table';

export interface LabelledExample {
  example: Uint8Array;
  label: Label;
}

const PASSES = 4;
/** Spam is the more varied class, so unseen spam lies nearer the boundary than unseen ham does. */
const IMPORTANCE = { spam: 60, ham: 20 };
/** With this many labels in the smaller class, the contrast between the classes is a half. */
const HALF_CONTRAST = 20;
/** How much of its say the base model gives up to a site with many labels of both classes. */
const MAX_DISCOUNT = 0.45;

/** Fits a site's model afresh. It depends on which labels there are, and not on their order. */
export function learn(base: BaseModel, examples: readonly LabelledExample[]): Promise<SiteModel> {
  return paced(learning(base, examples));
}

function* learning(base: BaseModel, examples: readonly LabelledExample[]): Generator<void, SiteModel> {
  const cases: Case[] = [];
  for (const { example, label } of examples.toSorted(byContent)) {
    const features = featuresIn(example);
    cases.push({
      features,
      label,
      offset: baseLogOdds(base, features),
      importance: IMPORTANCE[label],
      maxPull: 0,
    });
    yield;
  }
  const spam = cases.filter(({ label }) => label === 'spam');
  const ham = cases.filter(({ label }) => label === 'ham');
  const pairs = Math.min(spam.length, ham.length);
  const contrast = pairs / (pairs + HALF_CONTRAST);
  limitPull(spam, contrast * ham.length);
  limitPull(ham, contrast * spam.length);
  const trust = 1 - MAX_DISCOUNT * contrast;
  for (const each of cases) each.offset *= trust;

  const tally = yield* tallyOf(cases);
  const regression = new Regression(yield* freedomFor(base, tally, contrast));
  yield* regression.fit(cases, PASSES);
  const weights = yield* WeightTable.of(regression.weights);
  const precedents = yield* choosePrecedents(
    base,
    cases,
    tally,
    ({ offset, features }) => offset + regression.logOddsOf(features),
  );
  return siteModelOf({ trust, bias: regression.bias, weights, precedents });
}

const byContent = (a: LabelledExample, b: LabelledExample): number =>
  Buffer.compare(a.example, b.example) || Number(a.label === 'spam') - Number(b.label === 'spam');
