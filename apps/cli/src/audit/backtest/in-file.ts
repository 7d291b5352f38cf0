import type { Report } from '@moderato/audit';
import type { Policy } from '@moderato/policy';
import { UserError } from '@moderato/settings';
import { linesOfFile } from '../archive/lines';
import { namingFile } from '../archive/naming-file';
import { withProgress } from '../progress';
import type { TrialOptions } from './backtest';

export async function runInFile(path: string, options: TrialOptions, draft?: Policy): Promise<Report> {
  const { site, from, to, limit, examples } = options;
  const { backtestExport } = await import('@moderato/audit');
  const onHeader = ({ chain }: { chain: string }) => {
    if (site !== undefined && site !== chain)
      throw new UserError(`it is an export of "${chain}", not of "${site}".`);
  };
  return namingFile(path, () =>
    withProgress('events', (onProgress) =>
      backtestExport(linesOfFile(path), { draft, from, to, limit, examples, onHeader, onProgress }),
    ),
  );
}
