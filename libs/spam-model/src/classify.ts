import type { BaseModel } from './base/base-model';
import { explain, type Influence } from './explain';
import { extract } from './features/extract';
import { probabilityOf } from './logistic';
import { read } from './reading/comment';
import type { Sample } from './sample';
import type { SiteModel } from './site/site-model';
import { Weighing } from './weighing';

export const HOLD_ABOVE = 0.5;
/** Above the score of every ham comment in a source that was left out of training. */
export const SPAM_ABOVE = 0.998;

export interface Classification {
  /** The probability of spam, never exactly 0 or 1. */
  score: number;
  /** What moved it most, the strongest first. */
  signals: Influence[];
}

/** Beyond this, log-odds grow only slowly, so that even blatant comments keep their order. */
const SURE = 5;

export function classify(base: BaseModel, site: SiteModel | undefined, sample: Sample): Classification {
  const comment = read(sample);
  const weighing = new Weighing(base, site, extract(comment));
  return { score: probabilityOf(tempered(weighing.logOdds)), signals: explain(comment.words, weighing) };
}

function tempered(logOdds: number): number {
  const excess = Math.abs(logOdds) - SURE;
  return excess > 0 ? Math.sign(logOdds) * (SURE + Math.log1p(excess)) : logOdds;
}
