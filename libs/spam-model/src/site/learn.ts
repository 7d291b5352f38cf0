import type { BaseModel } from '../base/base-model';
import { baseLogOdds } from '../base/log-odds';
import { featuresIn } from '../features/example';
import { Regression, type Case } from '../fitting/regression';
import { probabilityOf } from '../logistic';
import type { Label } from '../sample';
import { choosePrecedents } from './choose-precedents';
import { freedomFor, P } from './freedom';
import { paced } from './pace';
import { siteModelOf, type SiteModel } from './site-model';
import { WeightTable } from './weight-table';

export interface LabelledExample {
  example: Uint8Array;
  label: Label;
}

const PASSES = 4;
/** Lets a label that the base model already gets right hold its ground against the others. */
const LEAST_SURPRISE = 0.02;

/** Fits a site's model afresh. It depends on which labels there are, and not on their order. */
export function learn(base: BaseModel, examples: readonly LabelledExample[]): Promise<SiteModel> {
  return paced(learning(base, examples));
}

function* learning(base: BaseModel, examples: readonly LabelledExample[]): Generator<void, SiteModel> {
  const cases: Case[] = [];
  for (const { example, label } of examples.toSorted(byContent)) {
    const features = featuresIn(example);
    cases.push({ features, label, offset: baseLogOdds(base, features), importance: P.imp, maxPull: 0 });
    yield;
  }
  const spam = cases.filter(({ label }) => label === 'spam');
  const ham = cases.filter(({ label }) => label === 'ham');
  const pairs = Math.min(spam.length, ham.length);
  const contrast = pairs / (pairs + P.m);
  // A class may pull only as hard as the other can pull back, and a little more.
  share(P.A + P.F / (1 + (spam.length / 10) ** 2) + P.c * contrast * ham.length, spam);
  share(P.A + P.F / (1 + (ham.length / 10) ** 2) + P.c * contrast * spam.length, ham);

  const regression = new Regression(freedomFor(base, contrast));
  yield* regression.fit(cases, PASSES);
  const weights = yield* WeightTable.of(regression.weights);
  const precedents = yield* choosePrecedents(
    base,
    cases,
    ({ offset, features }) => offset + regression.logOddsOf(features),
  );
  return siteModelOf(regression.bias, weights, precedents);
}

const byContent = (a: LabelledExample, b: LabelledExample): number =>
  Buffer.compare(a.example, b.example) || Number(a.label === 'spam') - Number(b.label === 'spam');

/** Shares out a class's pull, the most to the labels that the base model gets most wrong. */
function share(pull: number, cases: Case[]): void {
  const total = cases.reduce((sum, each) => sum + surpriseOf(each), 0);
  for (const each of cases) each.maxPull = (pull * surpriseOf(each)) / total;
}

const surpriseOf = ({ label, offset }: Case): number =>
  LEAST_SURPRISE + probabilityOf(label === 'spam' ? -offset : offset);
