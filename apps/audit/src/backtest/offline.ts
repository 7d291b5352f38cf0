import { readExport, type Header } from '@moderato/archive';
import type { Policy } from '@moderato/policy';
import { draftQuestion } from './draft/draft-trial';
import { ExportedHistory } from './history/exported-history';
import type { Scope } from './history/scope';
import { Spool } from './history/spool';
import type { Report } from './report/report';
import { shadowQuestion } from './shadow/shadow-trial';
import { runTrial } from './trial';

interface Options extends Omit<Scope, 'leadInMs'> {
  /** Without one, the report is on the shadow rules. */
  draft?: Policy;
  examples: number;
  onHeader: (header: Header) => void;
  onProgress: (done: number, total: number) => void;
}

/** A backtest on the lines of an export, with no server. Throws an `ExportError`. It checks no hash. */
export async function backtestExport(lines: AsyncIterable<string[]>, options: Options): Promise<Report> {
  const { draft, examples, onHeader, onProgress, ...scope } = options;
  const question = draft ? draftQuestion(draft) : shadowQuestion;
  const spool = new Spool();
  const start = (header: Header) => {
    onHeader(header);
    return new ExportedHistory(header, { ...scope, leadInMs: question.leadInMs }, spool);
  };
  try {
    const history = await readExport(lines, start, { isFile: true, onProgress });
    return await runTrial(question.trialOn(history, examples), history, (done) =>
      onProgress(done, history.total),
    );
  } finally {
    spool.close();
  }
}
