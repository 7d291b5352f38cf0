import { WEIGHT_UNIT, type BaseModel } from './base/base-model';
import { weigh, type Influence } from './explain';
import { extract } from './features/extract';
import { probabilityOf } from './logistic';
import { read } from './reading/comment';
import type { Sample } from './sample';
import type { SiteModel } from './site/site-model';

export const HOLD_ABOVE = 0.5;
export const SPAM_ABOVE = 0.98;

export interface Classification {
  /** The probability of spam, never exactly 0 or 1. */
  score: number;
  /** What moved it most, the strongest first. */
  signals: Influence[];
}

/** Beyond this, log-odds grow only slowly, so that even blatant comments keep their order. */
const SURE = 6;

export function classify(base: BaseModel, site: SiteModel | undefined, sample: Sample): Classification {
  const comment = read(sample);
  const { weights } = base;
  const { total, influences } = weigh(
    comment.words,
    extract(comment),
    (bucket) => (weights[bucket] ?? 0) * WEIGHT_UNIT + (site ? site.weightOf(bucket) : 0),
  );
  const logOdds = base.bias + (site?.bias ?? 0) + total;
  const excess = Math.abs(logOdds) - SURE;
  const tempered = excess > 0 ? Math.sign(logOdds) * (SURE + Math.log1p(excess)) : logOdds;
  return { score: probabilityOf(tempered), signals: influences };
}
