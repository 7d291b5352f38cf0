import { MAX_KEPT_CHECKPOINTS, Verifier, type Checkpoint, type VerifyReport } from '@moderato/archive';
import { UserError } from '@moderato/settings';
import { oneLine, plural } from '@moderato/text';
import { nameOf } from './chains';
import { readCheckpoints } from './checkpoint-file';
import { examine, type ExamineOptions } from './examine';
import { findingCount, findingLines } from './finding-lines';

export interface VerifyOptions extends ExamineOptions {
  checkpoint?: string[];
  key?: string[];
}

export async function verify(options: VerifyOptions): Promise<void> {
  const { file, site, checkpoint: paths = [], key: keys } = options;
  if (file === undefined && keys)
    throw new UserError('--key goes with --file. An instance knows its own keys.');
  if (file !== undefined && (options.from ?? options.to)) {
    throw new UserError('A file is verified whole. Give --from and --to to export instead.');
  }
  const kept = (await Promise.all(paths.map(readCheckpoints))).flat();
  const isOneChain = (file ?? site) !== undefined;

  const reports = await examine<VerifyReport>(options, {
    route: 'verify',
    bodyFor: (chain) => ({ checkpoints: keptOf(chain, kept, isOneChain) }),
    examinerFor: (header) => new Verifier(header, { kept: keptOf(header.chain, kept, isOneChain), keys }),
    describe,
  });

  // Whoever hands in a checkpoint must not take silence for its having been checked.
  const gone = isOneChain
    ? undefined
    : kept.find(({ chain }) => !reports.some((report) => report.chain === chain));
  if (gone)
    throw new UserError(`A checkpoint is of the site "${gone.chain}", which the instance does not have.`);
  if (reports.some(({ ok, checkpoints }) => ok && checkpoints.kept === 0 && checkpoints.kept_outside > 0)) {
    throw new UserError('No kept checkpoint lies in the period, so none was checked. Widen the period.');
  }
}

function keptOf(chain: string, kept: Checkpoint[], isRequired: boolean): Checkpoint[] {
  const own = kept.filter((checkpoint) => checkpoint.chain === chain);
  if (isRequired && kept.length > 0 && own.length === 0)
    throw new UserError(`None of the checkpoints is of "${chain}".`);
  if (own.length <= MAX_KEPT_CHECKPOINTS) return own;
  throw new UserError(`At most ${MAX_KEPT_CHECKPOINTS} checkpoints of one chain can be checked at once.`);
}

function describe(report: VerifyReport): string[] {
  const { chain, events, first, last, key, erased, checkpoints, ok } = report;
  const causes = Object.entries(erased.by_cause).map(([cause, count]) => `${count} by ${cause}`);
  if (erased.unaccounted > 0) causes.push(`${erased.unaccounted} unaccounted for`);
  const notes = [
    checkpoints.kept_through === null
      ? 'No kept checkpoint vouches for it, so a rewrite of the whole chain would not show.'
      : `Vouched for up to entry ${checkpoints.kept_through}, by ${plural(checkpoints.kept, 'kept checkpoint')}.`,
    checkpoints.kept_outside > 0 &&
      `Not checked: ${plural(checkpoints.kept_outside, 'kept checkpoint')} outside the period.`,
    causes.length > 0 &&
      `Erased: ${plural(erased.personal, 'personal part')}, and the addresses of ${erased.addresses} more (${causes.join(', ')}).`,
    `Signed with the key ${key}.`,
  ].filter((note) => note !== false);
  const outcome = ok ? 'sound' : plural(findingCount(report), 'finding');
  const span = last >= first ? `, entries ${first} to ${last}` : '';
  return [
    oneLine(`${nameOf(chain)}: ${outcome}. Checked ${plural(events, 'event')}${span}.`),
    ...findingLines(report),
    ...notes.map((note) => `  ${oneLine(note)}`),
  ];
}
