import { Text } from '@mantine/core';
import { structuredPatch } from 'diff';
import { memo } from 'react';
import { countOf } from '../../ui/format';
import type { Mapping } from '../draft/document';
import { textOf } from '../draft/yaml-text';
import classes from '../policy.module.css';

const MAX_LINES = 400;

function linesOf(before: string, after: string): string[] {
  // Two long lists with little in common would take minutes to compare.
  const patch = structuredPatch('', '', before, after, '', '', { context: 4, timeout: 1000 });
  const whole = (text: string, sign: string) =>
    text
      .trimEnd()
      .split('\n')
      .map((line) => sign + line);
  if (!patch) return [...whole(before, '-'), ...whole(after, '+')];
  return patch.hunks.flatMap(({ lines }, at) => (at > 0 ? [' …', ...lines] : lines));
}

/** Two documents, line by line. Layout and comments make no difference. */
export const Difference = memo(function Difference({ before, after }: { before?: Mapping; after: Mapping }) {
  const lines = linesOf(before ? textOf(before) : '', textOf(after));
  if (lines.length === 0)
    return (
      <Text size="sm" c="dimmed">
        The two read the same. A changed secret does not show once it is saved.
      </Text>
    );
  return (
    <div role="group" aria-label="Changes" tabIndex={0} className={classes.difference}>
      {lines.slice(0, MAX_LINES).map((line, at) => {
        const Line = line.startsWith('+') ? 'ins' : line.startsWith('-') ? 'del' : 'span';
        return <Line key={at}>{`${line.charAt(0)} ${line.slice(1)}`}</Line>;
      })}
      {lines.length > MAX_LINES && <span>… and {countOf(lines.length - MAX_LINES, 'more line')}</span>}
    </div>
  );
});
