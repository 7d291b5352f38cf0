import { readExport, type Examiner, type Header } from '@moderato/archive';
import { UserError } from '@moderato/settings';
import { auditQuery, type AuditOptions } from '../audit-options';
import { withProgress } from '../progress';
import { chainsOf } from './chains';
import { linesOf, linesOfFile } from './lines';
import { longCall } from './long-call';
import { namingFile } from './naming-file';

/** Every command fails with 1. */
const FINDINGS_STATUS = 2;

export interface ExamineOptions extends AuditOptions {
  file?: string;
}

export interface Examination<Report> {
  route: string;
  bodyFor?: (chain: string) => object;
  examinerFor: (header: Header) => Examiner<Report>;
  describe: (report: Report) => string[];
}

/** Has the instance go through each chain, or goes through a file here, and prints a report for each. */
export async function examine<Report extends { ok: boolean }>(
  options: ExamineOptions,
  examination: Examination<Report>,
): Promise<Report[]> {
  const { file, json } = options;
  const runs =
    file === undefined
      ? (await chainsOf(options)).map((site) => () => onInstance({ ...options, site }, examination))
      : [() => inFile(file, options, examination)];
  const reports: Report[] = [];
  for (const run of runs) {
    const report = await run();
    reports.push(report);
    console.log(json ? JSON.stringify(report) : examination.describe(report).join('\n'));
    if (!report.ok) process.exitCode = FINDINGS_STATUS;
  }
  return reports;
}

function onInstance<Report>(
  options: AuditOptions & { site: string },
  { route, bodyFor }: Examination<Report>,
): Promise<Report> {
  return withProgress('events', async (show) => {
    const { chunks } = await longCall(
      options.url,
      'POST',
      `${route}?${auditQuery(options)}`,
      bodyFor?.(options.site),
    );
    let result: Report | undefined;
    for await (const lines of linesOf(chunks)) {
      for (const line of lines) {
        const { progress, report } = JSON.parse(line) as {
          progress?: { done: number; total: number };
          report?: Report;
        };
        if (progress) show(progress.done, progress.total);
        result ??= report;
      }
    }
    if (!result) throw new UserError('The instance ended its answer with no report.');
    return result;
  });
}

function inFile<Report>(
  path: string,
  { site }: AuditOptions,
  { examinerFor }: Examination<Report>,
): Promise<Report> {
  const start = (header: Header) => {
    if (site === undefined || site === header.chain) return examinerFor(header);
    throw new UserError(`it is an export of "${header.chain}", not of "${site}".`);
  };
  return namingFile(path, () =>
    withProgress('events', (onProgress) =>
      readExport(linesOfFile(path), start, { isFile: true, onProgress }),
    ),
  );
}
