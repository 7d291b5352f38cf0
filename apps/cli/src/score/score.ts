import type { Judgement } from '@moderato/filters';
import { UserError } from '@moderato/settings';
import { once } from 'node:events';
import { LABEL_HELP, labelOf, openCommentFile, type ReadOptions } from '../comment-files';
import type { BadRow, CommentRow, Row } from '../comment-files';
import { OfflineSite, type SiteOptions } from './offline-site';
import { Quality } from './quality';

export interface ScoreOptions extends SiteOptions, Omit<ReadOptions, 'onNotice'> {
  summary?: boolean;
  json?: boolean;
}

type Outcome = { row: BadRow; judgement?: undefined } | { row: CommentRow; judgement: Judgement };

export async function score(path: string, options: ScoreOptions): Promise<void> {
  // `| head` has seen enough.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));
  const reading = { ...options, onNotice: (message: string) => console.error(message) };
  const site = await OfflineSite.open(options, reading);
  try {
    const { rows } = await openCommentFile(path, reading);
    if (!options.summary) await printRows(judged(rows, site));
    else console.log((await measure(judged(rows, site), path)).report({ json: options.json }));
  } finally {
    await site.close();
  }
}

/** In batches, as in the services: one filter on many comments in a row is far quicker than taking turns. */
async function* judged(rows: AsyncIterable<Row>, site: OfflineSite): AsyncGenerator<Outcome[]> {
  const judgeAll = (batch: Row[]) =>
    Promise.all(
      batch.map(async (row) => (row.kind === 'bad' ? { row } : { row, judgement: await site.judge(row) })),
    );
  const { batchSize } = site;
  const batch: Row[] = [];
  for await (const row of rows) {
    if (batch.push(row) === batchSize) yield await judgeAll(batch.splice(0));
  }
  yield await judgeAll(batch);
}

async function printRows(batches: AsyncIterable<Outcome[]>): Promise<void> {
  for await (const batch of batches) {
    const text = batch.map((outcome) => `${JSON.stringify(lineFor(outcome))}\n`).join('');
    if (!process.stdout.write(text)) await once(process.stdout, 'drain');
  }
}

function lineFor({ row, judgement }: Outcome): object {
  const { line } = row;
  if (!judgement) {
    return {
      line,
      spam_score: null,
      action: null,
      spam_rules: [],
      error: { code: row.code, detail: row.detail },
    };
  }
  const { spam_score, action, spam_rules, reasons } = judgement.verdict;
  const model = judgement.facts.reports.find((report) => report.model)?.model;
  return {
    line,
    spam_score,
    action,
    spam_rules,
    reasons,
    model,
    evidence: judgement.evidence,
    label: labelOf(row),
  };
}

async function measure(batches: AsyncIterable<Outcome[]>, path: string): Promise<Quality> {
  const quality = new Quality();
  for await (const batch of batches) {
    for (const { row, judgement } of batch) {
      if (!judgement) console.error(`line ${row.line}: ${row.detail} [${row.code}]`);
      const label = judgement && labelOf(row);
      if (label) quality.add(label, judgement.verdict);
      else quality.skipped++;
    }
  }
  if (quality.isEmpty)
    throw new UserError(`--summary needs labels, and ${path} has none. It needs ${LABEL_HELP}.`);
  return quality;
}
