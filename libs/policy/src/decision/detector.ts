import type { Section } from '../document/policy';
import type { DetectorStatus, FilterReport } from './filter-report';

/** One detector's alarm, or its failure, outweighs another's all-clear. */
const BY_WEIGHT: DetectorStatus[] = ['blatant', 'spam', 'failed', 'ham'];

/** What the site's spam detectors say together. A filter that ends the chain answers for those after it. */
export function detectorStatus(reports: FilterReport[], { filters }: Section): DetectorStatus {
  const speaking = reports.filter(({ filter, stop }) => stop || filters[filter]?.detector);
  return BY_WEIGHT.find((status) => speaking.some((report) => report.status === status)) ?? 'disabled';
}
