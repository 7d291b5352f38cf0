import type { Section } from '../../document/policy';
import { withBenefitOfDoubt } from '../author-record';
import type { Facts } from '../facts';
import type { FilterReport } from '../filter-report';
import { mostSevere, type Outcome } from '../outcome';
import { byEstimates, spamEstimate } from './estimates';
import { averageScore, byThresholds, sumScore } from './scores';
import { byTable, highestScore } from './table';

const SCORES = { sum: sumScore, average: averageScore, estimates: spamEstimate, table: highestScore };

export function combinedScore(reports: FilterReport[], section: Section): number {
  return SCORES[section.combine.method](reports, section);
}

/** Turns the reports into one outcome. What a filter's rule asks for is the least that happens, or a vote. */
export function combine(
  { reports, author_record }: Facts,
  section: Section,
  premoderation: Outcome[],
): Outcome {
  const asked = reports
    .flatMap(({ rules }) => rules)
    // A vote that its own filter hardly believes binds nobody.
    .filter(({ action, certainty = 1 }) => action === 'reject' || certainty >= 0.5)
    .flatMap(({ action, detail, refusal }) =>
      action === undefined || action === 'notify' ? [] : [{ action, reason: detail, refusal }],
    );
  const { method } = section.combine;
  if (method === 'estimates') {
    const beyondVoting = asked.filter(({ action }) => action === 'reject');
    return mostSevere(byEstimates(reports, premoderation.length > 0), beyondVoting);
  }
  const combined =
    method === 'table'
      ? byTable(reports, section)
      : withBenefitOfDoubt(
          byThresholds(combinedScore(reports, section), section.thresholds),
          author_record,
          section,
        );
  return mostSevere(combined, [...asked, ...premoderation]);
}
