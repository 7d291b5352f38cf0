import type { ReplayReport, VerifyReport } from '@moderato/archive';
import { oneLine, plural } from '@moderato/text';

type Report = VerifyReport | ReplayReport;

export function findingCount({ finding_counts }: Report): number {
  return Object.values(finding_counts).reduce((sum, count) => sum + count, 0);
}

/** What is quoted here comes from an archive that is in doubt, so nothing of it may steer the terminal. */
export function findingLines(report: Report): string[] {
  const lines = report.findings.flatMap((finding) => {
    const { kind, entry, event, line, detail } = finding;
    const place = [
      entry !== null && `entry ${entry}`,
      line !== undefined && `line ${line}`,
      event && `${event.type} ${event.id} about ${event.subject}`,
    ].filter(Boolean);
    const differences = ('differences' in finding ? finding.differences : []).map(
      ({ field, recorded, derived }) =>
        `${field}: recorded ${JSON.stringify(recorded)}, derived ${JSON.stringify(derived)}`,
    );
    const heading = place.length > 0 ? `${kind}: ${place.join(', ')}` : kind;
    return [`  ${oneLine(heading)}`, ...[detail, ...differences].map((text) => `    ${oneLine(text)}`)];
  });
  const unlisted = findingCount(report) - report.findings.length;
  return unlisted > 0 ? [...lines, `  And ${plural(unlisted, 'more finding')} of these kinds.`] : lines;
}
