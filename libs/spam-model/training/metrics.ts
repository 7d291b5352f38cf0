export const mean = (values: number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

export const shareAbove = (scores: number[], threshold: number): number =>
  mean(scores.map((score) => Number(score > threshold)));

/** The share of spam that scores above all but `allowed` of the ham. */
export function caughtAt(allowed: number, spam: number[], ham: number[]): number {
  const falling = ham.toSorted((a, b) => b - a);
  return shareAbove(spam, falling[Math.floor(allowed * ham.length)] ?? 0);
}

export const percent = (share: number): string => (Number.isNaN(share) ? '' : `${(100 * share).toFixed(1)}%`);
