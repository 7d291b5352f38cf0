import type { Section } from '../../document/policy';
import type { FilterReport } from '../filter-report';
import type { Outcome } from '../outcome';

/** These look for one thing each. Not finding it is no vote for ham. */
const CANNOT_VOUCH = ['links', 'words', 'dnsbl', 'campaigns'];

/** Rounded, or 0.1 + 0.2 + 0.2 could land above a threshold of 0.5. */
export function rounded(score: number): number {
  return Math.round(score * 1e6) / 1e6;
}

export function meanOf(values: number[]): number {
  return values.length === 0 ? 0 : rounded(values.reduce((sum, value) => sum + value) / values.length);
}

export function sumScore(reports: FilterReport[]): number {
  return Math.min(1, rounded(reports.reduce((sum, { score }) => sum + score, 0)));
}

/** In whole percent, as adva compares it. A filter that gave no answer has no say, least of all for ham. */
export function averageScore(reports: FilterReport[], { filters }: Section): number {
  const answered = reports.filter(({ filter, status, score }) => {
    const foundNothing = score === 0 && CANNOT_VOUCH.includes(filters[filter]?.use ?? '');
    return status !== 'failed' && status !== 'disabled' && !foundNothing;
  });
  return Math.floor(rounded(meanOf(answered.map(({ score }) => score)) * 100)) / 100;
}

export function byThresholds(score: number, thresholds: Section['thresholds']): Outcome {
  const passed = (['reject', 'spam', 'hold', 'flag'] as const).find(
    (name) => score > (thresholds[name] ?? 1),
  );
  const shown = Number(score.toFixed(4));
  if (!passed) return { action: 'publish', reason: `The spam score ${shown} is above no threshold.` };
  const reason = `The spam score ${shown} is above the ${passed} threshold of ${String(thresholds[passed])}.`;
  return passed === 'flag' ? { action: 'publish', reason, rule: 'likely_spam' } : { action: passed, reason };
}
