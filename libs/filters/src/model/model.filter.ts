import type { CommentSubmitted } from '@moderato/events';
import {
  classify,
  HOLD_ABOVE,
  SPAM_ABOVE,
  type BaseModel,
  type Sample,
  type SiteModel,
} from '@moderato/spam-model';
import type { Filter, FilterContext, Finding, Hit } from '../chain/filter';

/** A site learns from its latest labels, which bounds the time that training takes. */
export const MAX_LABELS_PER_CLASS = 2000;

/** The shipped model, and what each site's moderators have taught on top of it. */
export interface Models {
  base: BaseModel;
  taughtTo(site: string): Promise<{ model: SiteModel; version: number } | undefined>;
}

export function sampleOf({ content, author: { name, url, email } }: CommentSubmitted['personal']): Sample {
  return { content, name, url, email };
}

export function modelFilter(
  _config: unknown,
  { site, models }: Pick<FilterContext, 'site' | 'models'>,
): Filter {
  const check = async ({ personal }: CommentSubmitted): Promise<Finding> => {
    const taught = await models.taughtTo(site.slug);
    const { score, signals: all } = classify(models.base, taught?.model, sampleOf(personal));
    const signals = all
      .filter(({ kind }) => kind === 'signal')
      .map(({ text, weight }) => ({ text, weight: rounded(weight) }));
    const words = (sign: number) =>
      all.filter(({ kind, weight }) => kind === 'word' && Math.sign(weight) === sign).map(({ text }) => text);
    return {
      status: score > SPAM_ABOVE ? 'blatant' : score > HOLD_ABOVE ? 'spam' : 'ham',
      score,
      hits: score > HOLD_ABOVE ? [looksLikeSpam(score, signals, words(1).length > 0)] : [],
      model: {
        version: taught ? `${models.base.version}+site.${taught.version}` : models.base.version,
        signals,
      },
      evidence: [
        { name: 'spam_words', excerpts: words(1) },
        { name: 'ham_words', excerpts: words(-1) },
      ],
    };
  };
  return { check };
}

function looksLikeSpam(score: number, signals: { text: string; weight: number }[], hasWords: boolean): Hit {
  const causes = [
    ...signals.filter(({ weight }) => weight > 0).map(({ text }) => text),
    ...(hasWords ? ['its wording'] : []),
  ];
  const percent = Math.min(99, Math.round(score * 100));
  const detail = `The spam model gives it ${percent}%${causes.length > 0 ? `, for: ${causes.join('; ')}` : ''}.`;
  return { name: 'spam_model', weight: score, detail, excerpts: [] };
}

function rounded(weight: number): number {
  return Math.round(weight * 100) / 100;
}
