import { Replayer, type ReplayReport } from '@moderato/archive';
import { oneLine, plural } from '@moderato/text';
import { nameOf } from './chains';
import { examine, type ExamineOptions } from './examine';
import { findingLines } from './finding-lines';

export async function replay(options: ExamineOptions): Promise<void> {
  await examine(options, {
    route: 'replay',
    examinerFor: (header) => new Replayer(header, options),
    describe,
  });
}

function describe(report: ReplayReport): string[] {
  const { chain, events, decisions, same, different, unchecked, rules_skipped } = report;
  const counts = `${same} the same, ${different} different, ${unchecked} not checked`;
  const skipped = `  For ${rules_skipped}, a rule's recorded match was taken as given, since what it reads is erased.`;
  return [
    oneLine(
      `${nameOf(chain)}: ${plural(decisions, 'automatic decision')} in ${plural(events, 'event')}; ${counts}.`,
    ),
    ...findingLines(report),
    ...(rules_skipped > 0 ? [skipped] : []),
  ];
}
