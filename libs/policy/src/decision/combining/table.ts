import type { Section } from '../../document/policy';
import { detectorStatus } from '../detector';
import type { FilterReport } from '../filter-report';
import type { Outcome } from '../outcome';

export function highestScore(reports: FilterReport[]): number {
  return Math.max(0, ...reports.map(({ score }) => score));
}

export function byTable(reports: FilterReport[], section: Section): Outcome {
  const status = detectorStatus(reports, section);
  const reported = reports.flatMap(({ rules }) => rules.map(({ name }) => name));
  const row = section.combine.table.find(
    ({ detector, rule }) => detector.includes(status) && (rule === undefined || reported.includes(rule)),
  );
  return (
    row ?? {
      action: 'publish',
      reason: `The detector's status is ${status}, and no row of the table objects.`,
    }
  );
}
