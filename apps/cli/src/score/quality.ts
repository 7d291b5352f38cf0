import type { Verdict } from '@moderato/policy';
import type { RowLabel } from '../comment-files';

type Judged = Pick<Verdict, 'spam_score' | 'action'>;

const TITLES = {
  spam_caught_at_1pct_ham: 'Spam that scores above all but 1% of the ham',
  roc_auc: 'Area under the ROC curve',
  accuracy: 'Accuracy at a score of 0.5',
  spam_published: 'Spam published',
  ham_not_published: 'Ham not published',
  ham_spam_or_rejected: 'Ham marked spam or rejected',
};

/** Figures for a labelled file. One that needs a class that the file lacks is null. */
export class Quality {
  skipped = 0;
  private readonly rows: Record<RowLabel, Judged[]> = { spam: [], ham: [] };

  get isEmpty(): boolean {
    return this.rows.spam.length + this.rows.ham.length === 0;
  }

  add(label: RowLabel, { spam_score, action }: Judged): void {
    this.rows[label].push({ spam_score, action });
  }

  figures(): Record<keyof typeof TITLES, number | null> {
    const { spam, ham } = this.rows;
    const hamScores = Float64Array.from(ham, ({ spam_score }) => spam_score).sort();
    const cut = hamScores.at(-1 - Math.floor(ham.length / 100));
    const right = [
      ...spam.map(({ spam_score }) => spam_score > 0.5),
      ...ham.map(({ spam_score }) => spam_score <= 0.5),
    ];
    return {
      spam_caught_at_1pct_ham: cut === undefined ? null : meanOf(spam, ({ spam_score }) => spam_score > cut),
      roc_auc: cut === undefined ? null : meanOf(spam, ({ spam_score }) => shareBelow(hamScores, spam_score)),
      accuracy: meanOf(right, (isRight) => isRight),
      spam_published: meanOf(spam, ({ action }) => action === 'publish'),
      ham_not_published: meanOf(ham, ({ action }) => action !== 'publish'),
      ham_spam_or_rejected: meanOf(ham, ({ action }) => action !== 'publish' && action !== 'hold'),
    };
  }

  report({ json = false }): string {
    const counts = { spam: this.rows.spam.length, ham: this.rows.ham.length, skipped: this.skipped };
    const figures = this.figures();
    if (json) return JSON.stringify({ ...counts, ...figures });
    const lines = (Object.keys(TITLES) as (keyof typeof TITLES)[]).flatMap((name) => {
      const figure = figures[name];
      return figure === null ? [] : `${TITLES[name].padEnd(46)}${(figure * 100).toFixed(2).padStart(7)}%`;
    });
    return [`${counts.spam} spam, ${counts.ham} ham, ${counts.skipped} bad or unlabelled`, ...lines].join(
      '\n',
    );
  }
}

function meanOf<Item>(items: Item[], valueOf: (item: Item) => number | boolean): number | null {
  return items.length === 0
    ? null
    : items.reduce((sum, item) => sum + Number(valueOf(item)), 0) / items.length;
}

/** Equals count half. */
function shareBelow(sorted: Float64Array, score: number): number {
  const countWhile = (isBefore: (other: number) => boolean) => {
    let [low, high] = [0, sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (isBefore(sorted[middle] ?? 0)) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return (countWhile((other) => other < score) + countWhile((other) => other <= score)) / 2 / sorted.length;
}
