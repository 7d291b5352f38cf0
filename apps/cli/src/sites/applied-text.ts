import type { Answer } from '@moderato/client';
import { oneLine } from '@moderato/text';
import { structuredPatch } from 'diff';
import { stringify } from 'yaml';

type Applied = Answer<'applySites'>;
type Site = Applied['sites'][number];

/** A diff's cost grows with the square of its length, and a word list can have many thousands of lines. */
const MAX_CHANGED_LINES = 2000;
const IN_A_DRY_RUN = { created: 'to create', updated: 'to update', unchanged: 'unchanged' };

export function describeApplied({ dry_run, sites, undeclared }: Applied): string {
  const worded = (change: Site['change']) => (dry_run ? IN_A_DRY_RUN[change] : change);
  const counts = (['created', 'updated', 'unchanged'] as const).map(
    (change) => `${sites.filter((site) => site.change === change).length} ${worded(change)}`,
  );
  return [
    ...sites
      .filter(({ change }) => change !== 'unchanged')
      .flatMap((site) => [`${site.slug}: ${worded(site.change)}`, ...detailsOf(site), '']),
    ...(undeclared.length > 0 ? [`Not in the folder, and left alone: ${undeclared.join(', ')}.`] : []),
    `${counts.join(', ')}.${dry_run ? ' Nothing was changed.' : ''}`,
  ].join('\n');
}

/** The hunks of a unified diff, of both sides as YAML. */
export function diffOf(before: Site['before'], after: Site['after']): string {
  const [from = '', to = ''] = [before, after].map((side) => (side ? stringify(side, { lineWidth: 0 }) : ''));
  const patch = structuredPatch('', '', from, to, '', '', { context: 3, maxEditLength: MAX_CHANGED_LINES });
  if (!patch) return `More than ${MAX_CHANGED_LINES} lines differ.`;
  return patch.hunks
    .flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
      `@@ -${oldLines && oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...lines,
    ])
    .join('\n');
}

function detailsOf({ before, after, changed_secrets, keys }: Site): string[] {
  return [
    diffOf(before, after),
    ...changed_secrets.map((pointer) => oneLine(`A new secret at /policy${pointer}`)),
    ...(keys ? ['Its keys, which are not shown again:'] : []),
    ...Object.entries(keys ?? {}).map(([name, key]) => `  ${name.padEnd(12)} ${key}`),
  ].filter((line) => line !== '');
}
