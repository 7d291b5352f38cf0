import { rarityOf, type BaseModel } from '../base/base-model';
import { SIGNAL_BUCKETS } from '../features/space';
import type { Freedom } from '../fitting/regression';

export const P = {
  decay: 0.75,
  signals: 1,
  ns: 1.5,
  bias: 2,
  author: 10,
  addresses: 10,
  lw: 8,
  sw: 8,
  spelling: 30,
  one: 2.5,
  onesp: 0.2,
  imp: 20,
  A: 0.5,
  F: 2,
  c: 0.3,
  m: 10,
};

const byBase = new WeakMap<BaseModel, Float32Array>();

/**
 * How far a site may move each weight. Labels of one class cannot tell what marks spam from what all of the site's
 * comments have, so until there is `contrast` (from 0 to 1), only what is distinctive moves.
 */
export function freedomFor(base: BaseModel, contrast: number): Freedom {
  const blend = (without: number, full: number) => without + (full - without) * contrast;
  return {
    bias: blend(0, P.bias),
    groups: {
      signals: blend(0, 1),
      author: P.author,
      addresses: blend(P.addresses * P.one, P.addresses),
      shortWords: blend(P.sw * P.onesp, P.sw),
      longWords: blend(P.lw * P.one, P.lw),
      spelling: blend(P.spelling * P.onesp, P.spelling),
    },
    buckets: bucketFreedom(base),
  };
}

function bucketFreedom(base: BaseModel): Float32Array {
  const freedom = rarityOf(base.commonness, P.decay);
  for (let bucket = 0; bucket < SIGNAL_BUCKETS; bucket++)
    freedom[bucket] = base.weights[bucket] ? P.signals : P.ns;
  return freedom;
}
